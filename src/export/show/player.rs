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
    subject::{Stepper, matching_step},
    text::{Lang, Phrase},
    tui::{Audience, Lens, picture},
};

const LANGUAGES: [Lang; 2] = [Lang::En, Lang::Ja];
/// A decode takes up to this many steps for each that an encode takes.
const STEPS_PER_CELL: usize = 4;
const A_FEW_STEPS: usize = 100;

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
    let other = show.direction.opposite();
    check_length(show.direction, &show.steps)?;
    if show.steps == (0..=show.stepper.last_step(show.direction)?) {
        check_length(other, &(0..=show.stepper.last_step(other)?))?;
    }
    let first = Part { stepper: show.opening(progress)?, steps: show.steps.clone() };
    let turned = show.stepper.turned(other, progress)?;
    let steps = first.matching_steps(turned.machine().plan());
    Ok([first, Part { stepper: turned.at(*steps.start(), progress)?, steps }])
}

impl Part {
    fn plan(&self) -> &Plan {
        self.stepper.machine().plan()
    }

    /// The steps of the other direction that work on the same cells.
    fn matching_steps(&self, other: &Plan) -> RangeInclusive<usize> {
        let matches = self.steps.clone().map(|step| match step {
            0 => 0,
            _ if step == self.plan().last() => other.last(),
            _ => matching_step(self.plan(), other, step),
        });
        let start = matches.clone().min().unwrap_or(0);
        // The two directions take a symbol's cells in opposite orders, so the few steps
        // around a change of symbol can match steps that are far apart.
        let most = (STEPS_PER_CELL * self.steps.clone().count()).clamp(A_FEW_STEPS, MOST_STEPS);
        start..=matches.max().unwrap_or(0).min(start + most - 1)
    }
}

fn track(show: &Show, part: &Part, other: &Part, progress: &Progress) -> Result<Value, Error> {
    let mut packs = LANGUAGES.map(|lang| (lang, Pack::default()));
    let mut symbols = Vec::new();
    let mut app = (show.open)(part.stepper.clone());
    app.audience = Audience::Player;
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
        "matches": Vec::from_iter(part.steps.clone().map(|step| matching_step(part.plan(), other.plan(), step))),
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
