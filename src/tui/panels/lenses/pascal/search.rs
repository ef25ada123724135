//! Where the estimate comes from, and the entries of one column that are tried against the sum.

use ratatui::layout::Rect;

use super::plot;
use crate::{
    explain::{
        Amount,
        pictures::estimate::{Derivation, Entry},
    },
    text::{self, Lang, decimal, grouped, tr, width},
    tui::{
        app::App,
        draw::{
            Canvas, Row,
            layout::below,
            theme::{self, ALERT, FAINT, PLAIN, STRONG},
        },
        panels::digits,
    },
};

/// The columns for the entries, and the least that is worth a plot beside them.
const ENTRIES: u16 = 46;
const PLOT: (u16, u16) = (28, 8);
const FIGURE: usize = 10;
/// The columns for what is said of an entry.
const REMARKS: usize = 19;
const MOST_ENTRIES: usize = 9;

pub fn draw(app: &App, derivation: &Derivation, free: usize, canvas: &mut Canvas, area: Rect) {
    let mut rows = derive(app, derivation, area.width.into());
    let gap = usize::from(area.height > 11);
    let mut rest = below(area, rows.len() + gap);
    // In the quiz, the entries would answer the next question.
    if app.content.hides_future && derivation.position.is_none() {
        return canvas.centre(area, &rows, 0);
    }
    if rest.width >= ENTRIES + PLOT.0 && rest.height >= PLOT.1 {
        canvas.rows(area, &rows);
        let entries_width = ENTRIES.max(rest.width / 2);
        plot::draw(
            app,
            derivation,
            free,
            canvas,
            Rect { width: rest.width - entries_width - 2, ..rest },
        );
        rest = Rect { x: rest.right() - entries_width, width: entries_width, ..rest };
        canvas.centre(rest, &entries(app, derivation, free, rest), 0);
    } else if rest.height > PLOT.1 + MOST_ENTRIES as u16 {
        canvas.rows(area, &rows);
        let plot_rows = rest.height - MOST_ENTRIES as u16;
        plot::draw(app, derivation, free, canvas, Rect { height: plot_rows - 1, ..rest });
        rest = below(rest, plot_rows.into());
        canvas.centre(rest, &entries(app, derivation, free, rest), 0);
    } else {
        rows.extend(vec![Row::default(); gap]);
        rows.extend(entries(app, derivation, free, Rect { width: rest.width.min(64), ..rest }));
        canvas.centre(area, &rows, 0);
    }
}

fn derive(
    app: &App,
    &Derivation { k, sum, product, root, estimate, .. }: &Derivation,
    columns: usize,
) -> Vec<Row> {
    let (lang, half, last) = (app.lang, k / 2, k - 1);
    let factors = match k {
        2..=4 => (1..k).fold("n".to_owned(), |factors, i| format!("{factors}(n-{i})")),
        _ => format!("n…(n-{last})"),
    };
    let (sum, product, below) = (sum.fit(FIGURE), product.fit(FIGURE), last as f64 / 2.0);
    let (name, whole, root) =
        (text::root(k, lang), estimate - half, decimal(root).replace(',', ""));
    let power = match (lang, k) {
        (Lang::Ja, 2) => "²".into(),
        (Lang::Ja, 3) => "³".into(),
        _ => format!("^{k}"),
    };
    let rooted = tr!(
        lang,
        "middle ≈ {name} of ({sum} × {k}! = {product}) = {root}",
        "平均 ≈ ({sum} × {k}! = {product}) の{name} = {root}"
    );
    let brief = tr!(
        lang,
        "middle ≈ (sum × {k}!)^(1/{k}) = {root}",
        "平均 ≈ (二項和 × {k}!)^(1/{k}) = {root}"
    );
    let lines = [
        tr!(
            lang,
            "{k}! × C(n, {k}) = {factors} ≈ middle{power}",
            "{k}! × C(n, {k}) = {factors} ≈ 平均{power}"
        ),
        if width(&rooted) <= columns { rooted } else { brief },
        match k % 2 {
            0 => tr!(
                lang,
                "n is {below} past the middle; rounded up, {half}",
                "n は平均より {below} 大きい。切り上げて {half}"
            ),
            _ => tr!(lang, "n is {half} past the middle", "n は平均より {half} 大きい"),
        },
        tr!(
            lang,
            "the root rounded down, {whole}, + {half} = ",
            "根を切り捨てた {whole} に {half} を足して "
        ),
    ];
    let style = if app.facts.step.position.is_some() && !app.content.lenses.is_single() {
        FAINT
    } else {
        PLAIN
    };
    let mut rows = Vec::from(lines.map(|line| Row::of(line, style)));
    rows[3].put(estimate.to_string(), theme::current(&app.facts).bold());
    rows
}

/// A bar for each entry, with the sum as a line across them.
fn entries(app: &App, derivation: &Derivation, free: usize, area: Rect) -> Vec<Row> {
    let (&Derivation { k, sum, estimate, position, .. }, lang) = (derivation, app.lang);
    let entries =
        derivation.entries(usize::from(area.height).saturating_sub(1).min(MOST_ENTRIES), free);
    let value = |n: usize| Amount::binomial(n, k);
    let values = entries.iter().filter_map(|entry| match entry {
        Entry::At { n, .. } => Some(width(&value(*n).fit(FIGURE))),
        Entry::Gap(_) => None,
    });
    let (gutter, figure) = (digits(free).max(2), 1 + values.max().unwrap_or(0).max(6));
    let length = usize::from(area.width).saturating_sub(gutter + figure + 1 + REMARKS).max(4);
    let line = length / 2;

    let mut header = Row::default();
    header.right("n", gutter, FAINT).right(
        if k < 10 { format!("C(n,{k})") } else { "C(n,k)".into() },
        figure,
        FAINT,
    );
    header
        .to(gutter + figure + 1 + line)
        .put(format!("╭ {} {}", lang.pick(["sum", "二項和"]), sum.fit(FIGURE)), STRONG);
    let mut rows = vec![header];
    for entry in entries {
        let mut row = Row::default();
        let (n, turn) = match entry {
            Entry::At { n, turn } => (n, turn),
            Entry::Gap(tries) => {
                let tries = grouped(tries);
                row.right("⋮", gutter, FAINT).to(gutter + figure + 1 + line).put("┊", STRONG);
                row.to(gutter + figure + 2 + length)
                    .put(tr!(lang, "{tries} more tries", "ほか {tries} 回"), FAINT);
                rows.push(row);
                continue;
            }
        };
        let fits = position.map_or(value(n).bits() <= sum.bits(), |position| n <= position);
        let style = match (turn, position) {
            (Some(_), _) if !fits => ALERT.not_bold(),
            (Some(_), _) => theme::current(&app.facts),
            (None, None) if n == estimate => theme::current(&app.facts),
            _ => FAINT,
        };
        // However close it is, a bar crosses the line only if it does not fit.
        let scaled = (value(n).share_of(sum) * line as f64).min(length as f64) as usize;
        let bar = if fits {
            scaled.clamp(usize::from(n >= k), line)
        } else {
            scaled.clamp(line + 1, length - 1)
        };
        row.right(n.to_string(), gutter, style).right(value(n).fit(FIGURE), figure, style).skip(1);
        row.left("■".repeat(bar.min(line)), line, style).put("┊", STRONG).left(
            "■".repeat(bar.saturating_sub(line)),
            length - line,
            style,
        );
        let verdict = match turn {
            Some(turn) if fits => tr!(lang, "try {turn}: fits", "{turn} 回目: 超えない"),
            Some(turn) => tr!(lang, "try {turn}: over", "{turn} 回目: 超える"),
            None if n == estimate => tr!(lang, "← estimate", "← 推定値"),
            None => String::new(),
        };
        row.put(verdict, style).put(if position == Some(n) { " ✓" } else { "" }, STRONG);
        rows.push(row);
    }
    rows
}
