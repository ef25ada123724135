//! The parts of a sheet: the method, the numbers to look up, and the exercises.

use valli::Symbol;

use super::{
    Worksheet,
    document::{Document, DocumentBlock, RichText, Section, TextSpan, line, prose},
    exercise::Exercise,
    method,
    tables::{Tables, reference},
};
use crate::{
    subject::Direction,
    text::{Lang, tr},
};

pub fn document(sheet: &Worksheet, answers: bool, lang: Lang) -> Document {
    let is_plain = sheet.exercises.iter().all(Exercise::has_one_round);
    let steps =
        if is_plain { method::for_two_symbols(lang) } else { method::for_any_symbols(lang) };
    let mut triangle = prose(method::for_the_triangle(lang));
    triangle.extend(reference(&sheet.exercises));
    let mut sections = vec![
        Section { heading: line(lang.pick(["The method", "手順"])), blocks: prose(&steps) },
        Section {
            heading: line(lang.pick(["Pascal’s triangle", "パスカルの三角形"])),
            blocks: triangle,
        },
    ];
    for (place, exercise) in (1..).zip(&sheet.exercises) {
        sections.push(question(place, exercise, answers, lang));
    }
    let kind =
        lang.pick(if answers { ["answers", "解答"] } else { ["worksheet", "練習問題"] });
    let title = tr!(lang, "Valli encoding: {kind}", "Valli 符号化: {kind}");
    Document { title, byline: byline(sheet, answers, lang), sections }
}

fn byline(sheet: &Worksheet, answers: bool, lang: Lang) -> RichText {
    let seed = sheet.seed;
    let level = sheet.level.map(|level| level as u8);
    let level =
        level.map_or(String::new(), |level| tr!(lang, "Level {level} · ", "レベル {level} · "));
    let mut byline = line(&tr!(lang, "{level}Seed {seed}", "{level}シード {seed}"));
    if !answers {
        for (name, letters) in [(["Name", "氏名"], 26), (["Student number", "学籍番号"], 16)]
        {
            byline.extend([
                TextSpan::Words(format!(" · {} ", lang.pick(name))),
                TextSpan::Blank(letters),
            ]);
        }
    }
    byline
}

fn question(place: usize, exercise: &Exercise, answers: bool, lang: Lang) -> Section {
    let subject = &exercise.subject;
    let text: String =
        exercise.worked.message.iter().map(|&symbol| subject.inline(symbol)).collect();
    // A space at either end must be seen to be counted.
    let message = TextSpan::Typed(text.replace(' ', "␣"));
    let number = TextSpan::Words(exercise.worked.number.to_string());
    let (verb, given, name, answer) = match exercise.direction {
        Direction::Encode => (["Encode", "符号化"], message, ["Number", "符号値"], number),
        Direction::Decode => (["Decode", "復号"], number, ["Message", "メッセージ"], message),
    };
    let verb = lang.pick(verb);
    let heading = vec![
        TextSpan::Words(tr!(lang, "{place}. {verb} ", "問 {place}: ")),
        given,
        TextSpan::Words(tr!(lang, "", " を{verb}する")),
    ];

    let mut table = line(lang.pick(["**Table**", "**頻度表**"]));
    for (row, count) in subject.table.counts().iter().enumerate() {
        table.extend([
            TextSpan::Words(if row == 0 { ": " } else { ", " }.into()),
            TextSpan::Typed(subject.label(Symbol(row)).into()),
            TextSpan::Formula(format!(" × {count}")),
        ]);
    }
    let mut result = line(&format!("**{}**: ", lang.pick(name)));
    result.push(if answers { answer } else { TextSpan::Blank(36) });

    let mut blocks = vec![DocumentBlock::Paragraph(table)];
    blocks.extend(Tables { exercise, answers, lang }.all());
    blocks.push(DocumentBlock::Paragraph(result));
    Section { heading, blocks }
}
