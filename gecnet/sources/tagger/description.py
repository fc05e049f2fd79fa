"""The part of a saved tagger that can be read without torch."""

from pathlib import Path

from pydantic import BaseModel, PositiveInt
from tokenizers import Tokenizer

from gecnet.sources.tagger.encoding import EncodingSettings, SentenceEncoder
from gecnet.sources.tagger.labels import Labels

DESCRIPTION = "tagger.json"
ENCODER_CONFIG = "config.json"
GATE = "gate.safetensors"
TOKENIZER = "tokenizer.json"


class TaggerDescription(BaseModel):
    head_size: PositiveInt
    encoding: EncodingSettings
    labels: Labels


def read_description(folder: Path) -> TaggerDescription:
    return TaggerDescription.model_validate_json((folder / DESCRIPTION).read_bytes())


def read_encoder(folder: Path, description: TaggerDescription) -> SentenceEncoder:
    tokenizer = Tokenizer.from_file(str(folder / TOKENIZER))
    return SentenceEncoder(tokenizer, description.encoding, description.labels)
