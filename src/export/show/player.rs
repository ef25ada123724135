//! One HTML file with every screen of both directions, and the script in `assets/player` to show them.

use std::{ops::RangeInclusive, thread};

use clap::ValueEnum;
use serde_json::{Value, json};
use valli::{Error, Plan, Progress};

use super::{MOST_STEPS, Show, check_length, pack::Pack, walk};
use crate::{
    explain::narrate,
    export::{
        json::line,
        screen::{CELL_HEIGHT, CELL_WIDTH, Ink, Theme, svg},
    },
    subject::{Direction, Stepper},
    text::{Lang, Phrase},
    tui::{Lens, picture},
};

const LANGUAGES: [Lang; 2] = [Lang::En, Lang::Ja];

/// One direction's machine, at the first of its steps.
struct Part {
    stepper: Stepper,
    steps: RangeInclusive<usize>,
}

pub fn write(show: &Show, progress: &Progress) -> Result<String, Phrase> {
    let [first, second] = parts(show, progress)?;
    progress.start(first.steps.clone().count() + second.steps.clone().count());
    let tracks = thread::scope(|scope| {
        let other = scope.spawn(|| track(show, &second, &first, progress));
        [track(show, &first, &second, progress), other.join().unwrap_or(Err(Error::Cancelled))]
    });
    let chosen = (show.open)(first.stepper);
    let lens = |lens: &Lens| json!({"id": name(lens), "names": lens.name()});
    let data = json!({
        "width": usize::from(show.size.width) * CELL_WIDTH,
        "height": usize::from(show.size.height) * CELL_HEIGHT,
        "rowHeight": CELL_HEIGHT,
        "lang": name(&chosen.lang),
        "lens": name(&chosen.lens),
        "theme": show.theme.as_ref().map(name),
        "lenses": Vec::from_iter(Lens::ALL.iter().map(lens)),
        "tracks": tracks.into_iter().collect::<Result<Vec<_>, _>>()?,
    });
    Ok(format!(
        include_str!("../../../assets/player/player.html"),
        lang = name(&chosen.lang),
        title = svg::escape(&show.title()),
        style = include_str!("../../../assets/player/player.css"),
        inks = inks(),
        // With no `<` in it, the data can neither end its element nor open a comment.
        data = line(&data).replace('<', r"\u003c"),
        drawing = include_str!("../../../assets/player/drawing.js"),
        script = include_str!("../../../assets/player/player.js"),
    ))
}

/// The steps that were asked for, and those that match them in the other direction.
fn parts(show: &Show, progress: &Progress) -> Result<[Part; 2], Phrase> {
    let other = match show.direction {
        Direction::Encode => Direction::Decode,
        Direction::Decode => Direction::Encode,
    };
    check_length(show.direction, &show.steps)?;
    if show.steps == (0..=show.stepper.last_step(show.direction)?) {
        check_length(other, &(0..=show.stepper.last_step(other)?))?;
    }
    let first = Part { stepper: show.opening(progress)?, steps: show.steps.clone() };
    let turned = show.stepper.turned(other, progress)?;
    let matches = first.matches(&turned);
    let start = matches.iter().copied().min().unwrap_or(0);
    let end = matches.iter().copied().max().unwrap_or(0).min(start + MOST_STEPS - 1);
    Ok([first, Part { stepper: turned.at(start, progress)?, steps: start..=end }])
}

impl Part {
    /// For each step, the one that matches it in the other direction.
    fn matches(&self, other: &Stepper) -> Vec<usize> {
        let (from, to) = (self.stepper.machine().plan(), other.machine().plan());
        self.steps.clone().map(|step| matching(from, to, step)).collect()
    }
}

fn matching(from: &Plan, to: &Plan, step: usize) -> usize {
    let Some(round) = from.round(step) else { return if step == 0 { 0 } else { to.last() } };
    let k = (1..=round.count).find(|&k| from.handling(round.symbol, k) == Some(step));
    k.and_then(|k| to.handling(round.symbol, k)).unwrap_or(to.start(round.symbol))
}

fn track(show: &Show, part: &Part, other: &Part, progress: &Progress) -> Result<Value, Error> {
    let mut packs = LANGUAGES.map(|lang| (lang, Pack::default()));
    let mut symbols = Vec::new();
    let mut app = (show.open)(part.stepper.clone());
    walk(&mut app, &part.steps, progress, |app, new_symbol| {
        symbols.extend(new_symbol.map(|_| app.step()));
        for (lang, pack) in &mut packs {
            app.lang = *lang;
            let narration = narrate(&app.facts, *lang);
            let screens = Lens::ALL.into_iter().map(|lens| {
                app.lens = lens;
                picture::screen(app, show.size)
            });
            pack.add_step(narration, screens);
        }
    })?;
    Ok(json!({
        "id": part.stepper.direction().name(Lang::En),
        "first": part.steps.start(),
        "last": part.steps.end(),
        "symbols": symbols,
        "matches": part.matches(&other.stepper),
        "packs": packs.map(|(_, pack)| pack.finish()),
    }))
}

/// A class for each colour. Print is always on white.
fn inks() -> String {
    let rules = |within: &str, theme| -> String {
        Ink::all()
            .map(|ink| format!("{within}.{}{{color:{}}}", ink.class(), ink.hex(theme)))
            .collect()
    };
    format!("{}\n@media screen{{{}}}", rules("", Theme::Light), rules(".dark ", Theme::Dark))
}

/// As on the command line.
fn name(value: &impl ValueEnum) -> String {
    value.to_possible_value().map_or(String::new(), |value| value.get_name().into())
}
