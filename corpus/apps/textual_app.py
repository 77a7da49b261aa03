"""A form and a table, on Textual."""

from textual.app import App, ComposeResult
from textual.widgets import Button, DataTable, Footer, Header, Input


class Orders(App[None]):
    def compose(self) -> ComposeResult:
        yield Header(icon="⚙️")
        yield Input(placeholder="Name")
        yield DataTable()
        yield Button("Send 🚀", variant="primary")
        yield Footer()

    def on_mount(self) -> None:
        self.query_one(Input).cursor_blink = False
        table = self.query_one(DataTable)
        table.add_columns("City", "Who")
        table.add_rows([("東京", "👩‍🔬"), ("Zürich", "👍🏽"), ("Oslo", "❤️")])


Orders().run()
