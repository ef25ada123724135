//! A looping SVG without a script. A run of cells is drawn once for as long as it stays on screen,
//! and a style sheet says when that is.

use std::{
    collections::{BTreeMap, HashMap},
    ops::Range,
    time::Duration,
};

use valli::Progress;

use super::Show;
use crate::{
    svg::{
        self,
        runs::{self, CellRun},
    },
    text::Phrase,
};

pub fn write(show: &Show, progress: &Progress) -> Result<String, Phrase> {
    let mut layers = Layers::default();
    show.film(progress, |frame| layers.add(runs::rows(&frame.screen).flatten(), frame.hold))?;
    let (layers, total) = layers.finish();

    let theme = show.theme.unwrap_or_default();
    let class = class(&layers);
    let (mut style, mut groups) = (String::new(), String::new());
    for (number, ((start, end), runs)) in layers.into_iter().enumerate() {
        let drawing = svg::drawing(&runs, theme);
        if !drawing.is_empty() {
            let name = format!("{class}-{number}");
            style += &keyframes(&name, start..end, total);
            // Without the animation, what is left is the first frame.
            let hidden = if start.is_zero() { "" } else { r#" visibility="hidden""# };
            groups += &format!(
                r#"<g class="{class}" style="animation-name:{name}"{hidden}>{drawing}</g>"#
            );
        }
    }
    let (title, seconds) = (svg::escape(&show.title()), total.as_secs_f64());
    let content = format!(
        "<title>{title}</title>\n\
         <style>.{class}{{animation:{seconds:.2}s step-end infinite}}\n\
         {style}\
         @media (prefers-reduced-motion:reduce){{.{class}{{animation:none!important}}}}</style>\n\
         {groups}"
    );
    Ok(svg::document(show.size, theme, &content))
}

/// A page that inlines several animations has one set of names for them all. These come from the
/// times, so that two share a name only if they mean the same by it.
fn class(layers: &Timed) -> String {
    let times = layers.keys().flat_map(|(start, end)| [start, end]);
    let bytes: Vec<_> = times.flat_map(|time| time.as_millis().to_le_bytes()).collect();
    format!("v{:08x}", crc32fast::hash(&bytes))
}

/// Shows a group for part of each loop.
fn keyframes(name: &str, shown: Range<Duration>, total: Duration) -> String {
    let percent = |time: Duration| 100.0 * time.div_duration_f64(total);
    let (start, end) = (percent(shown.start), percent(shown.end));
    format!(
        "@keyframes {name}{{{start:.4}%{{visibility:visible}}{end:.4}%,to{{visibility:hidden}}}}\n"
    )
}

/// Runs, by the times at which they come and go.
type Timed = BTreeMap<(Duration, Duration), Vec<CellRun>>;

#[derive(Default)]
struct Layers {
    now: Duration,
    /// With the time at which each came.
    on_screen: HashMap<CellRun, Duration>,
    gone: Timed,
}

impl Layers {
    fn add(&mut self, frame: impl IntoIterator<Item = CellRun>, hold: Duration) {
        let mut before = std::mem::take(&mut self.on_screen);
        for run in frame {
            let since = before.remove(&run).unwrap_or(self.now);
            self.on_screen.insert(run, since);
        }
        for (run, since) in before {
            self.gone.entry((since, self.now)).or_default().push(run);
        }
        self.now += hold;
    }

    /// Also gives the length of the loop.
    fn finish(mut self) -> (Timed, Duration) {
        self.add([], Duration::ZERO);
        for runs in self.gone.values_mut() {
            // A hash map's order would make each export differ.
            runs.sort();
        }
        (self.gone, self.now)
    }
}
