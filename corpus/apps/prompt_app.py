"""A prompt with completion and a toolbar, on prompt_toolkit."""

from prompt_toolkit import prompt
from prompt_toolkit.completion import WordCompleter

words = WordCompleter(["select", "set", "show", "insert"])
print(prompt("sql> ", completer=words, bottom_toolbar="Tab completes", mouse_support=True))
