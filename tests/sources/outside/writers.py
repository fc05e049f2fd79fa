"""Real but tiny models that have learnt a few replies by heart."""

import json

import gguf
import torch
import transformers
from safetensors.torch import load_file

from tests import tiny

PROMPT = "fix: {text}"
REPLIES = {
    "He walk to the park.": "He walks to the park.",
    "My sister reads two book every day.": "My sister reads two books every day.",
    "She sings in the garden.": "Sure: She sings in the garden.",
    "The driver has small dog.": "The driver has" + " small dog" * 30,
}
EXPECTED = ["He walks to the park.", "My sister reads two books every day.", None, None]

_TEMPLATE = (
    "{% for message in messages %}[CLS]{{ message['content'] }}[SEP]{% endfor %}"
    "{% if add_generation_prompt %}[CLS]{% endif %}"
)


def save_chat_model(folder):
    tokenizer = _tokenizer(folder)
    tokenizer.chat_template = _TEMPLATE
    tokenizer.save_pretrained(folder)
    config = transformers.LlamaConfig(
        vocab_size=len(tokenizer),
        hidden_size=64,
        intermediate_size=64,
        num_hidden_layers=1,
        num_attention_heads=2,
        max_position_embeddings=256,
        bos_token_id=2,
        eos_token_id=3,
        tie_word_embeddings=True,
    )
    torch.manual_seed(0)
    model = transformers.LlamaForCausalLM(config)
    texts = [f"[CLS]fix: {old}[SEP][CLS]{new}[SEP]" for old, new in REPLIES.items()]
    batch = tokenizer(texts, padding=True, return_tensors="pt")
    return _learnt(model, batch, batch, folder)


def save_seq2seq_model(folder):
    tokenizer = _tokenizer(folder)
    sizes = {"d_model": 32, "d_ff": 64, "d_kv": 16, "num_layers": 1, "num_heads": 2}
    config = transformers.T5Config(
        vocab_size=len(tokenizer), eos_token_id=3, decoder_start_token_id=0, **sizes
    )
    torch.manual_seed(0)
    model = transformers.T5ForConditionalGeneration(config)
    sides = [f"fix: {old}" for old in REPLIES], [f"{new}[SEP]" for new in REPLIES.values()]
    inputs, targets = (tokenizer(side, padding=True, return_tensors="pt") for side in sides)
    return _learnt(model, inputs, targets, folder)


def _tokenizer(folder):
    tiny.save_tokenizer("roberta", folder)
    return transformers.AutoTokenizer.from_pretrained(folder)


def _learnt(model, inputs, targets, folder):
    labels = targets.input_ids.masked_fill(targets.attention_mask == 0, -100)
    optimizer = torch.optim.Adam(model.eval().parameters(), 1e-2)
    for _ in range(120):
        optimizer.zero_grad()
        model(inputs.input_ids, inputs.attention_mask, labels=labels).loss.backward()
        optimizer.step()
    model.save_pretrained(folder)
    return folder


def write_gguf(folder, path, splitting="gpt-2"):
    """Convert a Llama model that has a byte-level tokenizer, for llama.cpp."""
    config = transformers.AutoConfig.from_pretrained(folder)
    tokenizer = transformers.AutoTokenizer.from_pretrained(folder)
    writer = gguf.GGUFWriter(path, "llama")
    writer.add_context_length(config.max_position_embeddings)
    writer.add_embedding_length(config.hidden_size)
    writer.add_block_count(config.num_hidden_layers)
    writer.add_feed_forward_length(config.intermediate_size)
    writer.add_head_count(config.num_attention_heads)
    writer.add_head_count_kv(config.num_key_value_heads)
    writer.add_layer_norm_rms_eps(config.rms_norm_eps)
    writer.add_rope_freq_base(config.rope_parameters["rope_theta"])

    numbers = range(config.vocab_size)
    merges = json.loads(tokenizer.backend_tokenizer.to_str())["model"]["merges"]
    kinds = (gguf.TokenType.NORMAL, gguf.TokenType.CONTROL)
    special = set(tokenizer.added_tokens_decoder)
    writer.add_tokenizer_model("gpt2")
    writer.add_tokenizer_pre(splitting)
    writer.add_token_list(tokenizer.convert_ids_to_tokens(list(numbers)))
    writer.add_token_types([kinds[number in special] for number in numbers])
    writer.add_token_merges([" ".join(pair) for pair in merges])
    writer.add_bos_token_id(config.bos_token_id)
    writer.add_eos_token_id(config.eos_token_id)
    writer.add_add_bos_token(False)
    writer.add_chat_template(tokenizer.chat_template)

    names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config.num_hidden_layers)
    for name, weight in load_file(folder / "model.safetensors").items():
        if "q_proj" in name or "k_proj" in name:  # llama.cpp rotates neighbours, and not halves
            halves = weight.reshape(-1, 2, config.head_dim // 2, weight.shape[1])
            weight = halves.transpose(1, 2).reshape(weight.shape)
        writer.add_tensor(names.get_name(name, (".weight",)), weight.float().numpy())
    writer.write_header_to_file()
    writer.write_kv_data_to_file()
    writer.write_tensors_to_file()
    writer.close()
    return path
