//! Breaking lines where English or Japanese allows, but never inside a term or a formula.

use unicode_linebreak::linebreaks;

use super::width;

/// Terms of several words, or that mix scripts. Any other Japanese term is a run of kanji or of katakana.
const TERMS: [&str; 15] = [
    "free cell",
    "Shannon bound",
    "Pascal’s triangle",
    "square root",
    "cube root",
    "置き方",
    "使用済みセル",
    "並べ方",
    "空きセル",
    "仮の記号",
    "割り算",
    "組合せ記数法",
    "シャノン限界",
    "ハフマン符号",
    "パスカルの三角形",
];
/// Words that stay with the number after them.
const NUMBERED: [&str; 8] =
    ["position", "index", "offset", "remainder", "way", "row", "column", "step"];
const OPERATORS: [char; 11] = ['×', '+', '-', '−', '=', '÷', '≤', '≦', '<', '>', '≈'];
/// More characters than any term or binomial has. Looking no further back keeps the time linear.
const LOOK_BACK: usize = 40;

/// Only a word too long to break exceeds `columns`. A number that is too long breaks anywhere.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    let parts = |at: usize, is_inside: fn(&str, &str) -> bool| {
        let from = text[..at].char_indices().nth_back(LOOK_BACK).map_or(0, |(from, _)| from);
        at < text.len() && is_inside(&text[from..at], &text[at..])
    };
    let breaks: Vec<_> =
        linebreaks(text).map(|(at, _)| at).filter(|&at| !parts(at, is_in_figure)).collect();
    let (mut lines, mut start, mut ahead) = (Vec::new(), 0, &breaks[..]);
    while lines.is_empty() || start < text.len() {
        let fitting = &ahead[..count_fitting(text, start, ahead, columns)];
        let best = fitting.iter().rposition(|&at| !parts(at, is_in_phrase));
        let chosen = best.unwrap_or(fitting.len().saturating_sub(1));
        let end = inside_long_number(text, start, columns).or(ahead.get(chosen).copied());
        let end = end.unwrap_or(text.len());
        lines.push(text[start..end].trim_end().into());
        (start, ahead) = (end, &ahead[ahead.partition_point(|&at| at <= end)..]);
    }
    lines
}

/// How many of these breaks leave a line from `start` within `columns`.
fn count_fitting(text: &str, mut start: usize, breaks: &[usize], columns: usize) -> usize {
    let mut used = 0;
    let fits = |&&at: &&usize| {
        let word = &text[start..at];
        let fits = used + width(word.trim_end()) <= columns;
        (used, start) = (used + width(word), at);
        fits
    };
    breaks.iter().take_while(fits).count()
}

/// Where the line from `start` is full, if that is inside a number that no line could hold.
fn inside_long_number(text: &str, start: usize, columns: usize) -> Option<usize> {
    let mut used = 0;
    let (end, _) = text[start..].char_indices().find(|(_, c)| {
        used += width(c.encode_utf8(&mut [0; 4]));
        used > columns
    })?;
    let (before, after) = text.as_bytes().split_at(start + end);
    let behind = before.iter().rev().take(columns).take_while(|byte| byte.is_ascii_digit()).count();
    let ahead = after.iter().take(columns + 1).take_while(|byte| byte.is_ascii_digit()).count();
    (end > 0 && ahead > 0 && behind + ahead > columns).then_some(start + end)
}

/// Whether a break here would part a term or a formula, or a Japanese word from its kana.
fn is_in_phrase(before: &str, after: &str) -> bool {
    let (last, next) = (before.trim_end().chars().next_back(), after.chars().next());
    let (Some(last), Some(next)) = (last, next) else { return false };
    let is_kanji = |c| matches!(c, '一'..='鿿' | '々');
    let is_katakana = |c| matches!(c, 'ァ'..='ヺ' | 'ー');
    let is_hiragana = |c| matches!(c, 'ぁ'..='ゖ');
    let is_in = |term: &&str| {
        term.char_indices()
            .skip(1)
            .any(|(at, _)| before.ends_with(&term[..at]) && after.starts_with(&term[at..]))
    };
    // A compound verb, such as 切り捨てる, has one kana between its kanji.
    let is_in_verb = "いえきけしせちびべみり".contains(last)
        && before.chars().nth_back(1).is_some_and(is_kanji)
        && is_kanji(next);
    let is_sign = |c: char| c.is_ascii_graphic() || matches!(c, '⌊' | '⌋');
    let last_word = before.trim_end().rsplit(' ').next().unwrap_or_default();
    OPERATORS.contains(&last)
        // Unicode allows a break after the `!` or the `/` of a formula, and between its brackets.
        || (before.ends_with(is_sign) && is_sign(next))
        || (next.is_ascii_digit() && NUMBERED.iter().any(|word| word.eq_ignore_ascii_case(last_word)))
        || (next == '‘' && last_word.starts_with(|c: char| c.is_ascii_digit()))
        || (OPERATORS.contains(&next) && after[next.len_utf8()..].starts_with(' '))
        || ((is_kanji(last) || last.is_ascii_digit()) && is_kanji(next))
        || (is_kanji(last) && next.is_ascii_digit())
        || ((is_katakana(last) || last.is_ascii_digit()) && is_katakana(next))
        || (is_hiragana(next) && !matches!(last, '、' | '。'))
        || is_in_verb
        || TERMS.iter().any(is_in)
}

/// Whether a break between these two would fall inside `C(6, 2) = 15` or `n(n-1)…(n-4)`.
fn is_in_figure(before: &str, after: &str) -> bool {
    let is_open_binomial = |text: &str| {
        text.rsplit_once("C(").is_some_and(|(_, n)| n.chars().all(char::is_alphanumeric))
    };
    let binomial_then = |ending: &str| {
        let parts = before.strip_suffix(ending).and_then(|start| start.rsplit_once(", "));
        parts.is_some_and(|(start, k)| {
            is_open_binomial(start) && k.chars().all(char::is_alphanumeric)
        })
    };
    before.ends_with('…')
        || binomial_then("")
        || binomial_then(") = ")
        || binomial_then(") ≈ ")
        || (binomial_then(") ") && after.starts_with(['=', '≈']))
}

#[cfg(test)]
mod tests {
    #[test]
    fn lines_break_between_words_and_never_inside_a_figure_or_before_a_full_stop() {
        assert_eq!(super::wrap("so C(6, 2) is 1×2×…×9", 9), ["so", "C(6, 2)", "is", "1×2×…×9"]);
        assert_eq!(super::wrap("so C(6, 2) = 15 ways", 9), ["so", "C(6, 2) = 15", "ways"]);
        assert_eq!(super::wrap("和は零です。次へ", 10), ["和は", "零です。", "次へ"]);
    }

    #[test]
    fn only_a_number_that_no_line_holds_is_broken() {
        assert_eq!(super::wrap("it is 1234567890 now", 10), ["it is", "1234567890", "now"]);
        assert_eq!(super::wrap("it is 12345678901 now", 10), ["it is 1234", "5678901", "now"]);
    }

    #[test]
    fn a_japanese_word_keeps_its_kana() {
        let words =
            ["同じ", "問題になりました。", "そこで", "位置までの", "値を", "切り捨てます。"];
        for columns in 20..60 {
            let lines = super::wrap(&words.concat(), columns);
            assert!(words.iter().all(|word| lines.iter().any(|l| l.contains(word))), "{lines:?}");
        }
    }

    #[test]
    fn an_english_term_or_a_root_stays_whole_too() {
        let wholes = [
            "2nd ‘e’",
            "position 4",
            "free cells",
            "⌊(52 × 4!)^(1/4)⌋ + 2",
            "n(n−1)(n−2) ≤ 102",
            "52 − 35 = 17",
        ];
        let text = wholes.join(" and then ");
        for columns in 21..90 {
            let lines = super::wrap(&text, columns);
            for whole in wholes {
                assert!(lines.iter().any(|line| line.contains(whole)), "{lines:?}");
            }
        }
    }

    #[test]
    fn a_term_or_a_formula_stays_whole_wherever_the_line_ends() {
        let text = "メッセージ (平文) と頻度表から、空きセルへの置き方を二項和で数え、4 × 12 + 1 を求めます。";
        for columns in 12..90 {
            let lines = super::wrap(text, columns);
            assert!(lines.iter().all(|line| super::width(line) <= columns), "{lines:?}");
            for whole in [
                "メッセージ",
                "(平文)",
                "頻度表",
                "空きセル",
                "置き方",
                "二項和",
                "4 × 12 + 1",
                "ます。",
            ] {
                assert!(lines.iter().any(|line| line.contains(whole)), "{lines:?}");
            }
        }
    }
}
