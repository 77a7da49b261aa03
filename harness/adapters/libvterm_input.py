"""Gives libvterm the user's events, as a program that embeds it would."""

import ctypes as c
from string import ascii_lowercase, ascii_uppercase

from serve import Event

MODIFIERS = {"Shift": 1, "Alt": 2, "Ctrl": 4}
WHEEL = range(4, 8)  # A notch is a press alone; only X adds a release.
SHIFTED = str.maketrans(
    ascii_lowercase + "`1234567890-=[]\\;',./", ascii_uppercase + '~!@#$%^&*()_+{}|:"<>?'
)

# VTermKey, by X keysym name.
MAIN = "Return Tab BackSpace Escape Up Down Left Right Insert Delete Home End Prior Next"
KEYPAD = "0 1 2 3 4 5 6 7 8 9 Multiply Add Separator Subtract Decimal Divide Enter Equal"
KEYS = {name: code for code, name in enumerate(MAIN.split(), 1)}
KEYS |= {f"F{number}": 256 + number for number in range(1, 36)}
KEYS |= {f"KP_{name}": code for code, name in enumerate(KEYPAD.split(), 512)}


def press(lib: c.CDLL, vt: c.c_void_p, key: str, held: int) -> None:
    if key in KEYS:
        lib.vterm_keyboard_key(vt, KEYS[key], held)
    elif len(text := " " if key == "space" else key) == 1:
        # It takes the character that the layout gives, not the key.
        code = ord(text.translate(SHIFTED) if held & MODIFIERS["Shift"] else text)
        lib.vterm_keyboard_unichar(vt, code, held)


def act(lib: c.CDLL, vt: c.c_void_p, event: Event, sent: bytearray) -> None:
    """`sent` is where the library's output gathers."""
    if not MODIFIERS.keys() >= set(event["held"]):
        return  # It has no Meta or Super.
    held = sum(MODIFIERS[name] for name in set(event["held"]))
    if "key" in event:
        press(lib, vt, event["key"], held)
    elif "press" in event:
        lib.vterm_mouse_button(vt, event["press"], True, held)
    elif "release" in event:
        if event["release"] not in WHEEL:
            lib.vterm_mouse_button(vt, event["release"], False, held)
    elif "move" in event:
        lib.vterm_mouse_move(vt, event["move"]["row"] - 1, event["move"]["col"] - 1, held)
    elif "focus" in event:
        tell = lib.vterm_state_focus_in if event["focus"] else lib.vterm_state_focus_out
        tell(c.c_void_p(lib.vterm_obtain_state(vt)))
    else:
        # It only brackets a paste; the text is its host's to clean and send.
        lib.vterm_keyboard_start_paste(vt)
        sent.extend(event["paste"].replace("\n", "\r").replace("\x1b", " ").encode())
        lib.vterm_keyboard_end_paste(vt)
