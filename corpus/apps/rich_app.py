"""A table, a link and a progress bar, on Rich."""

import time

from rich.console import Console
from rich.progress import track
from rich.table import Table

console = Console()
table = Table("Step", "Result", title="Build")
table.add_row("[bold]compile[/]", "[green]✅ done[/]")
table.add_row("[italic]test[/]", "[#ff8000]⚠️ slow[/]")
table.add_row("[dim strike]deploy[/]", "[underline link=https://example.com/log]log[/]")
console.print(table)
for _ in track(range(5), console=console):
    time.sleep(0.1)
