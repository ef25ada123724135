//! A walkthrough to hand out: the table, then a section for each symbol.

use std::io::{self, Write};

use valli::{Cell, Index, Kind, Symbol};

use super::parts::{heading, result, running_text};
use crate::{
    explain::{Facts, narrate, pseudocode, values::working},
    export::markdown::escape,
    subject::{Direction, Stepper},
    text::{Lang, tr},
};

/// A message with more cells than this is too wide to set out as a table.
const TABLE_CELLS: usize = 32;
const QUOTED_CELLS: usize = 300;

pub fn write(out: &mut impl Write, stepper: &Stepper, first: bool, lang: Lang) -> io::Result<()> {
    let facts = Facts::new(stepper);
    let (number, kind) = (facts.step.number, facts.step.kind);
    if first {
        writeln!(out, "# {}", escape(&heading(stepper, lang)))?;
    }
    match kind {
        Kind::Table | Kind::Fill => write_opening(out, stepper, lang)?,
        Kind::Pick | Kind::Split => {
            let label = escape(facts.label());
            writeln!(out, "\n## {}", tr!(lang, "The symbol ‘{label}’", "記号「{label}」"))?;
            write_cells(out, stepper, &facts, lang)?;
        }
        Kind::Done => writeln!(out, "\n## {}", lang.pick(["The result", "結果"]))?,
        _ => {}
    }
    let name = pseudocode::step_name(kind, lang);
    let lead = tr!(lang, "**Step {number}, {name}.**", "**ステップ {number} ({name})**");
    writeln!(out, "\n{lead} {}", escape(&narrate(&facts, lang)))?;
    let working = working(&facts, lang);
    if !working.is_empty() {
        // The working holds only figures and our own words.
        writeln!(out, "\n> `{working}`")?;
    }
    result(stepper, &facts, lang)
        .map_or(Ok(()), |(name, whole)| writeln!(out, "\n**{name}**: {}", escape(&whole)))
}

fn write_opening(out: &mut impl Write, stepper: &Stepper, lang: Lang) -> io::Result<()> {
    if stepper.direction() == Direction::Encode {
        writeln!(
            out,
            "\n**{}**: {}",
            lang.pick(["message", "メッセージ"]),
            escape(&running_text(stepper, QUOTED_CELLS))
        )?;
    }
    writeln!(out, "\n```text")?;
    for (_, line) in pseudocode::lines(stepper.direction()) {
        writeln!(out, "{}", lang.pick(*line))?;
    }
    writeln!(
        out,
        "```\n\n{}\n| --- | ---: |",
        lang.pick(["| symbol | count |", "| 記号 | 個数 |"])
    )?;
    for (row, count) in stepper.subject.table.counts().iter().enumerate() {
        writeln!(out, "| {} | {count} |", escape(stepper.subject.label(Symbol(row))))?;
    }
    Ok(())
}

fn write_cells(
    out: &mut impl Write,
    stepper: &Stepper,
    facts: &Facts,
    lang: Lang,
) -> io::Result<()> {
    let subject = &stepper.subject;
    if subject.len > TABLE_CELLS {
        return Ok(());
    }
    let row = |name: &str, show: &dyn Fn(usize, Cell) -> String| {
        let cells =
            (0..).map_while(|index| Some(show(index, stepper.machine().cell(Index(index))?)));
        format!("| {name} | {} |", cells.collect::<Vec<_>>().join(" | "))
    };
    let rows = [
        row(lang.pick(["index", "添字"]), &|index, _| index.to_string()),
        row("---", &|_, _| ":-:".into()),
        row(lang.pick(["symbol", "記号"]), &|_, cell| {
            let mark = if facts.is_unplaced(cell.symbol) { "·" } else { "" };
            format!("{mark}{}", escape(subject.label(cell.symbol)))
        }),
        row(lang.pick(["position", "位置"]), &|_, cell| {
            cell.position.map_or("×".into(), |position| position.0.to_string())
        }),
    ];
    writeln!(out, "\n{}", rows.join("\n"))
}
