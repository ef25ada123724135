//! A walkthrough to hand out: the table, then a section for each symbol.

use std::io::{self, Write};

use valli::{Cell, Index, Kind, Symbol};

use super::{
    Length, Style,
    parts::{Told, heading, opening, running_text},
};
use crate::{
    explain::{Facts, ledger::LedgerLine, pseudocode},
    export::markdown::escape,
    subject::{Direction, Stepper, Subject},
    text::{Lang, tr},
};

/// A message with more cells than this is too wide to set out as a table.
const TABLE_CELLS: usize = 32;
const QUOTED_CELLS: usize = 300;

/// A brief trace is one table, which this opens.
pub fn write_heading(out: &mut impl Write, stepper: &Stepper, style: Style) -> io::Result<()> {
    writeln!(out, "# {}", escape(&heading(stepper, style)))?;
    if style.length == Length::Full {
        return Ok(());
    }
    for line in opening(stepper, style) {
        writeln!(out, "\n{}", escape(&line))?;
    }
    let heads = ["| step | what | working | message |", "| ステップ | 内容 | 計算 | メッセージ |"];
    writeln!(out, "\n{}\n| ---: | --- | --- | --- |", style.lang.pick(heads))
}

pub fn write_brief(out: &mut impl Write, subject: &Subject, line: &LedgerLine) -> io::Result<()> {
    let LedgerLine { step, formula, .. } = line;
    let (label, strong) = (escape(&line.label), if line.is_heading { "**" } else { "" });
    let message = line.message_text(subject).map_or(String::new(), |text| escape(&text));
    writeln!(out, "| {step} | {strong}{label}{strong} | `{formula}` | {message} |")
}

pub fn write_step(
    out: &mut impl Write,
    stepper: &Stepper,
    told: &Told,
    lang: Lang,
) -> io::Result<()> {
    let Told { facts, line, narration, .. } = told;
    match facts.step.kind {
        Kind::Table | Kind::Fill => write_opening(out, stepper, lang)?,
        Kind::Pick | Kind::Split => {
            let label = escape(facts.label());
            writeln!(out, "\n## {}", tr!(lang, "The symbol ‘{label}’", "記号「{label}」"))?;
            write_cells(out, stepper, facts, lang)?;
        }
        Kind::Done => writeln!(out, "\n## {}", narration.title)?,
        _ => {}
    }
    let number = line.step;
    let lead = tr!(lang, "**Step {number}.**", "**ステップ {number}**");
    writeln!(out, "\n{lead} {}", escape(&narration.what))?;
    if let Some(why) = told.new_reason() {
        writeln!(out, "\n{}", escape(why))?;
    }
    writeln!(out, "\n> {}: `{}`", escape(&line.label), line.formula)?;
    told.long_results.iter().try_for_each(|result| writeln!(out, ">\n> `{result}`"))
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
