"""A list that scrolls in a frame, on ncurses."""

import curses


def main(screen: curses.window) -> None:
    curses.start_color()
    curses.init_pair(1, curses.COLOR_WHITE, curses.COLOR_BLUE)
    curses.mousemask(curses.ALL_MOUSE_EVENTS)
    screen.idlok(True)
    screen.bkgd(" ", curses.color_pair(1))
    first, key = 0, 0
    while key != ord("q"):
        rows, _ = screen.getmaxyx()
        screen.erase()
        screen.box()
        for row in range(1, rows - 1):
            number = first + row
            look = curses.A_REVERSE if number % 7 == 0 else curses.A_BOLD * (number % 2)
            screen.addstr(row, 2, f"{number:3} " + chr(97 + number % 26) * (number % 30), look)
        key = screen.getch()
        first += {curses.KEY_DOWN: 1, curses.KEY_UP: -1, curses.KEY_NPAGE: 5}.get(key, 0)


curses.wrapper(main)
