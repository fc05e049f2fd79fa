"""An output format: what comes first, a page for each essay, and what comes last."""

from dataclasses import dataclass

from gecnet.formats.essays import Essay
from gecnet.reports import html, plain, pretty, rows
from gecnet.result import Result


@dataclass(frozen=True)
class Layout:
    format: str
    on_terminal: bool = False
    colour: bool = False
    width: int = 100
    exact: bool = False  # the only essay, to which not even a line break is added
    columns: tuple[str, ...] = ()  # the user's own, for CSV

    @property
    def head(self) -> str:
        if self.format == "csv":
            return self._shown(rows.csv_header(self.columns))
        return html.HEAD if self.format == "html" else ""

    @property
    def tail(self) -> str:
        return html.TAIL if self.format == "html" else ""

    def page(self, number: int, essay: Essay, result: Result) -> str:
        match self.format:
            case "pretty":
                return pretty.as_pretty(essay.id, result, colour=self.colour, width=self.width)
            case "text":
                page = plain.as_text(result, exact=self.exact)
            case "m2":
                page = plain.as_m2(result)
            case "html":
                page = html.as_html(number, essay.id, result)
            case "csv":
                page = rows.as_csv(essay, result, self.columns)
            case "parquet" | "xlsx" | "docx":
                page = rows.as_draft_row(number, result)
            case _:
                page = rows.as_jsonl(essay, result)
        return self._shown(page)

    def _shown(self, text: str) -> str:
        return pretty.printable(text) if self.on_terminal else text
