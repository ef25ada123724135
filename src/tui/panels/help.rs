use crate::{
    text::{Lang, padded, wrap},
    tui::keys::BINDINGS,
};

const KEYS_WIDTH: usize = 14;
const COLUMN_WIDTH: usize = 38;
/// Two columns of keys.
pub const WIDTH: u16 = 2 * COLUMN_WIDTH as u16;

const GLOSSARY: [[(&str, &str); 2]; 7] = [
    [("index", "counts all cells, from 0"), ("添字", "すべてのセルを 0 から数えた番号 (index)")],
    [
        ("position", "counts only the cells that no earlier symbol has taken"),
        ("位置", "使用済みのセルを飛ばして数えた番号 (position)"),
    ],
    [
        ("C(n, k)", "a binomial: the ways to choose k of n cells"),
        ("C(n, k)", "二項係数。n セルから k 個を選ぶ方法の数 (binomial)"),
    ],
    [
        ("radix", "the ways to place one symbol; its sum is one of them"),
        ("基数", "1 つの記号の置き方の数 (radix)。復号では分離係数と呼ぶ"),
    ],
    [
        ("combiner", "the product of the radices so far: a digit’s weight"),
        ("結合係数", "これまでの基数の積。桁の重み (combiner)"),
    ],
    [
        ("marks", "[a] in hand   × taken   (a) skipped   ·a filler"),
        ("印", "[a] 処理中   × 使用済み   (a) 飛ばした   ·a 仮の記号"),
    ],
    [
        ("mouse", "click cells, rows and tabs; drag the timeline; scroll"),
        ("マウス", "セル、行、タブをクリック。タイムラインはドラッグも可"),
    ],
];

/// Each row as pairs of a term and its meaning: the keys in columns, and then the glossary.
pub fn rows(lang: Lang, width: usize) -> Vec<Vec<(String, String)>> {
    let height = BINDINGS.len().div_ceil((width / COLUMN_WIDTH).max(1));
    let mut rows = vec![Vec::new(); height + 1];
    for (i, binding) in BINDINGS.iter().enumerate() {
        let help = lang.pick(binding.help);
        let keys = padded(&binding.key_names().join(" "), KEYS_WIDTH);
        rows[i % height].push((keys, padded(help, COLUMN_WIDTH - KEYS_WIDTH)));
    }
    for (term, meaning) in GLOSSARY.map(|entry| lang.pick(entry)) {
        for (i, line) in wrap(meaning, width.saturating_sub(KEYS_WIDTH)).into_iter().enumerate() {
            rows.push(vec![(padded(if i == 0 { term } else { "" }, KEYS_WIDTH), line)]);
        }
    }
    rows
}
