use crate::{
    explain::glossary::{QUESTIONS, Word},
    text::{Lang, wrap},
    tui::{
        draw::{
            Row,
            theme::{ACCENT, PLAIN, STRONG},
        },
        keys::Binding,
    },
};

const KEYS_WIDTH: usize = 14;
const COLUMN_WIDTH: usize = 38;
const TERM_WIDTH: usize = 18;
/// Two columns of keys.
pub const WIDTH: u16 = 2 * COLUMN_WIDTH as u16;

const SCREEN: [[[&str; 2]; 2]; 3] = [
    [
        ["a += b", "a += b"],
        [
            "in the code: add b to a. Likewise -=, ×= and ÷=",
            "コードの書き方で、a に b を足す。-=、×=、÷= も同様",
        ],
    ],
    [
        ["marks", "印"],
        [
            "[a] in hand   × taken   (a) skipped   ·a filler   ━ a block’s cells",
            "[a] 処理中   × 使用済み   (a) 飛ばした   ·a 仮の記号   ━ ブロックの範囲",
        ],
    ],
    [
        ["mouse", "マウス"],
        [
            "click cells, rows and tabs; drag the timeline; scroll",
            "セル、行、タブをクリック。タイムラインはドラッグも可",
        ],
    ],
];

/// The keys in columns, and then the glossary.
pub fn rows(keys: &[Binding], lang: Lang, width: usize) -> Vec<Row> {
    let height = keys.len().div_ceil((width / COLUMN_WIDTH).max(1));
    let mut rows = vec![Row::default(); height + 1];
    for (i, binding) in keys.iter().enumerate() {
        let row = rows[i % height].to(i / height * COLUMN_WIDTH);
        row.left(binding.key_names().join(" "), KEYS_WIDTH, ACCENT)
            .put(lang.pick(binding.help), PLAIN);
    }
    rows.push(Row::of(lang.pick(["Questions and glossary", "よくある質問と用語集"]), STRONG));
    let words = Word::ALL.iter().map(|word| [word.name(), word.meaning()]);
    for [term, meaning] in QUESTIONS.into_iter().chain(words).chain(SCREEN) {
        for (i, line) in
            wrap(lang.pick(meaning), width.saturating_sub(TERM_WIDTH)).into_iter().enumerate()
        {
            let mut row = Row::of(if i == 0 { lang.pick(term) } else { "" }, ACCENT);
            row.to(TERM_WIDTH).put(line, PLAIN);
            rows.push(row);
        }
    }
    // One column is a phone's, where there may be no keys at all.
    if width < 2 * COLUMN_WIDTH {
        rows.push(Row::default());
        rows.rotate_left(height + 1);
    }
    rows
}
