//! How to use the page, the glossary, and the keys.

use super::Shown;
use crate::{
    explain::glossary::{QUESTIONS, Word},
    text::Text,
    viewer::keys::Binding,
    web::{
        element::{Element, div, element},
        keys,
    },
};

const USING: [[Text; 2]; 4] = [
    [
        ["Steps", "ステップ"],
        [
            "Type a message, and go through its encode with Next, the slider or a swipe. Tap a cell or a line of the ledger to go to its step.",
            "メッセージを入力し、「次へ」、スライダー、スワイプで符号化を 1 ステップずつ進めます。セルや計算の行をタップすると、そのステップへ移動します。",
        ],
    ],
    [
        ["Tour", "ツアー"],
        [
            "Learn to do it by hand, with a small task on each card. An answer can be a formula, such as 1 + 6. Tapping a number in a table, or a cell, puts it in the box.",
            "カードごとの小さな課題を解きながら、手計算の方法を学びます。答えは 1 + 6 のような式でもかまいません。表の値やセルをタップすると、答えの欄に入ります。",
        ],
    ],
    [
        ["Arrange", "並べ替え"],
        [
            "Move the letters, and watch the number change. Drag a letter, or tap it and then tap its new place.",
            "文字を動かして、符号値の変化を見ます。文字はドラッグするか、文字と移動先を順にタップして動かします。",
        ],
    ],
    [
        ["Cells", "セル"],
        [
            "A cell has its index above it, its position below it, and its k in its corner. A taken cell has × for a position. Tap any word with a dotted line for its meaning.",
            "セルの上は添字、下は位置、角は k です。使用済みセルの位置は × です。点線の付いた用語は、タップすると意味が出ます。",
        ],
    ],
];

pub fn contents(shown: &Shown) -> Vec<Element> {
    let defined = |entries: Vec<[Text; 2]>| {
        definitions(
            entries
                .into_iter()
                .map(|[name, meaning]| (element("dt").text(shown.say(name)), shown.say(meaning))),
        )
    };
    let key = |binding: &Binding| {
        let names = binding.key_names().into_iter().map(|name| element("kbd").text(name));
        (element("dt").children(names), shown.say(binding.help))
    };
    let words = Word::ALL.iter().map(|word| [word.name(), word.meaning()]);
    let sections = [
        (["Using the page", "使い方"], defined(USING.into())),
        (["Glossary", "用語集"], defined(words.collect())),
        (["Questions", "よくある質問"], defined(QUESTIONS.into())),
        (["Keys", "キー"], definitions(keys::bindings(shown.app).iter().map(key))),
    ];
    sections
        .into_iter()
        .flat_map(|(title, list)| [element("h3").text(shown.say(title)), list])
        .collect()
}

fn definitions(entries: impl Iterator<Item = (Element, &'static str)>) -> Element {
    let entry =
        |(name, meaning): (Element, &str)| div("").child(name).child(element("dd").text(meaning));
    element("dl").class("definitions").children(entries.map(entry))
}
