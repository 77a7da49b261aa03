//! A list and a gauge, on ratatui.

use ratatui::crossterm::event::{self, Event, KeyCode};
use ratatui::prelude::*;
use ratatui::widgets::{Block, Gauge, List, ListState};

fn draw(frame: &mut Frame, state: &mut ListState) {
    let [top, bottom] = Layout::vertical([Constraint::Fill(1), 3.into()]).areas(frame.area());
    let chosen = Style::new().underlined().underline_color(Color::Red).bg(Color::Indexed(24));
    let list = List::new((1..40).map(|number| format!("📦 crate 第{number}")));
    let list = list.block(Block::bordered().title("Crates".bold())).highlight_style(chosen);
    frame.render_stateful_widget(list, top, state);
    let gauge = Gauge::default().block(Block::bordered()).gauge_style(Color::Rgb(255, 128, 0));
    frame.render_widget(gauge.percent(state.selected().unwrap_or(0) as u16), bottom);
}

fn main() -> std::io::Result<()> {
    let (mut terminal, mut state) = (ratatui::init(), ListState::default());
    loop {
        terminal.draw(|frame| draw(frame, &mut state))?;
        match event::read()? {
            Event::Key(key) if key.code == KeyCode::Down => state.select_next(),
            Event::Key(key) if key.code == KeyCode::End => state.select_last(),
            Event::Key(_) => break,
            _ => {}
        }
    }
    ratatui::restore();
    Ok(())
}
