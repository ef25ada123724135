//! One HTML file with every screen of both directions, and the script in `assets/player` to show them.

use std::ops::RangeInclusive;

use ratatui::layout::Size;
use serde_json::{Value, json};
use valli::{Error, Plan, Progress};

use super::{
    MOST_STEPS, Show, check_length,
    pack::{Pack, compressed},
    walk,
};
use crate::{
    explain::{narrate, reading_time},
    export::{self, json::line},
    subject::{Stepper, matching_step},
    svg::{self, markup},
    text::{Lang, Phrase, name},
    tui::picture,
    viewer::{Audience, Lens},
};

const LANGUAGES: [Lang; 2] = [Lang::En, Lang::Ja];
/// A decode takes up to this many steps for each that an encode takes.
const STEPS_PER_CELL: usize = 4;
const A_FEW_STEPS: usize = 100;

/// For a phone on its side, and upright.
const PHONES: [Size; 2] = [Size::new(80, 23), Size::new(52, 35)];

const SCRIPT: &str = concat!(
    include_str!("../../../assets/player/drawing.js"),
    include_str!("../../../assets/player/printing.js"),
    include_str!("../../../assets/player/browser.js"),
    include_str!("../../../assets/player/sizing.js"),
    include_str!("../../../assets/player/player.js"),
);

/// One direction's machine, at the first of its steps.
struct Part {
    stepper: Stepper,
    steps: RangeInclusive<usize>,
}

pub fn write(show: &Show, progress: &Progress) -> Result<String, Phrase> {
    let [first, second] = parts(show, progress)?;
    progress.start(first.steps.clone().count() + second.steps.clone().count());
    let (own, other) = export::both(
        || track(show, &first, &second, progress),
        || track(show, &second, &first, progress),
    );
    let chosen = (show.open)(first.stepper);
    let lens = |lens: &Lens| json!({"id": name(lens), "names": lens.name()});
    let data = json!({
        "sizes": Vec::from_iter(sizes(show).iter().map(|(size, _)| [size.width, size.height])),
        "lang": name(&chosen.lang),
        "lens": name(&chosen.lens),
        "theme": show.theme.as_ref().map(name),
        "lenses": Vec::from_iter(Lens::ALL.iter().map(lens)),
        "tracks": [own?, other?],
    });
    Ok(format!(
        include_str!("../../../assets/player/player.html"),
        lang = name(&chosen.lang),
        title = svg::escape(&show.title()),
        style = include_str!("../../../assets/player/player.css"),
        inks = markup::inks(),
        // With no `<` in it, the data can neither end its element nor open a comment.
        data = line(&data).replace('<', r"\u003c"),
        script = SCRIPT,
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
    let turned = show.stepper.in_direction(other, progress)?;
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

fn sizes(show: &Show) -> Vec<(Size, Audience)> {
    let phones =
        PHONES.into_iter().filter(|_| show.suits_phones).map(|size| (size, Audience::PhonePlayer));
    [(show.size, Audience::Player)].into_iter().chain(phones).collect()
}

fn track(show: &Show, part: &Part, other: &Part, progress: &Progress) -> Result<Value, Error> {
    let sizes = sizes(show);
    let mut packs: Vec<[Pack; 2]> = sizes.iter().map(|_| Default::default()).collect();
    let (mut symbols, mut holds) = (Vec::new(), [Vec::new(), Vec::new()]);
    let mut narrations = [Vec::new(), Vec::new()];
    let mut app = (show.open)(part.stepper.clone());
    walk(&mut app, &part.steps, progress, |app, new_symbol| {
        symbols.extend(new_symbol.map(|_| app.step()));
        for lang in LANGUAGES {
            app.lang = lang;
            let narration = narrate(&app.facts, lang);
            holds[lang as usize].push(reading_time(&narration).as_millis() as u64);
            narrations[lang as usize].push(narration);
            for (&(size, audience), packs) in sizes.iter().zip(&mut packs) {
                app.audience = audience;
                let screens = Lens::ALL.into_iter().map(|lens| {
                    app.lens = lens;
                    picture::screen(app, show.look, size)
                });
                packs[lang as usize].add_step(screens);
            }
        }
    })?;
    Ok(json!({
        "id": part.stepper.direction().name(Lang::En),
        "first": part.steps.start(),
        "last": part.steps.end(),
        "symbols": symbols,
        "matches": Vec::from_iter(part.steps.clone().map(|step| matching_step(part.plan(), other.plan(), step))),
        "holds": holds,
        "narrations": narrations.map(|texts| compressed(&json!(texts).to_string())),
        "packs": Vec::from_iter(packs.into_iter().map(|packs| packs.map(Pack::finish))),
    }))
}
