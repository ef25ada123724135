mod coder;

use self::coder::Coder;
use crate::{command, feed, valli, vectors::vectors};

#[test]
fn the_worked_example_has_its_published_sizes() {
    let stats = valli(&["stats", "--text", "hidehohedehe", "--json"]).json();
    let fields = ["length", "distinct", "number_bits", "shannon_bits", "raw_bits"];
    assert_eq!(fields.map(|field| stats[field].as_u64().unwrap()), [12, 5, 19, 26, 96]);
    assert_eq!((stats["unit"].as_str(), stats.get("vli_bytes")), (Some("characters"), None));
    let table = valli(&["stats", "--text", "hidehohedehe", "--bytes"]).text();
    assert!(
        table.contains("12 bytes, 5 different symbols")
            && table.contains("has 11 bytes, of which the table takes 8")
    );
}

#[test]
fn bounds_have_decimals_and_huffman_has_its_own_table() {
    let stats = valli(&["stats", "--text", "hidehohedehe", "--json"]).json();
    let entropy: f64 =
        [1.0, 1.0, 2.0, 4.0, 4.0].map(|count: f64| count * (12.0 / count).log2()).iter().sum();
    assert!((stats["entropy_bits"].as_f64().unwrap() - entropy).abs() < 1e-9);
    assert!((stats["arrangements_bits"].as_f64().unwrap() - 415800f64.log2()).abs() < 1e-9);
    // Five bytes, and the lengths 3, 3, 2, 2, 2 and 0 in two bits each, after six for the width.
    assert_eq!([&stats["huffman_table_bits"], &stats["table_bits"]], [40 + 12 + 6, 64]);

    let table = valli(&["stats", "--text", "hidehohedehe"]).text();
    for words in [
        "log2(12! / (1! 1! 2! 4! 4!))",
        "18.67, rounded up to 19 bits",
        "25.02",
        "Shannon bound",
        "library",
        "3.58",
    ] {
        assert!(table.contains(words), "no {words:?} in\n{table}");
    }
    assert!(!valli(&["stats", "--sample", "single"]).text().contains("Shannon"));
    let empty = valli(&["stats", "--text", "", "--json"]).text();
    assert!(empty.contains(r#""entropy_bits":0.0,"arrangements_bits":0.0"#), "{empty}");
}

#[test]
fn the_original_size_of_a_text_says_that_it_counts_utf8() {
    // Four kana take two bytes each in Shift_JIS, and three in UTF-8.
    let shift_jis = b"\x82\xb7\x82\xe0\x82\xe0\x82\xcc";
    let report = feed(&mut command(&["stats", "-", "--encoding", "shift_jis"]), shift_jis).text();
    let expected = "counted as UTF-8, is 12 bytes, which is 96 bits. The input itself is 8 bytes.";
    assert!(report.replace('\n', " ").contains(expected), "{report}");
}

#[test]
fn the_file_size_is_that_of_the_real_file() {
    for vector in vectors() {
        let stats =
            feed(&mut command(&["stats", "-", "--bytes", "--json"]), &vector.message).json();
        let number_bytes = vector.number.parse::<valli::BigUint>().unwrap().to_bytes_be().len();
        assert_eq!(stats["vli_bytes"], vector.vli.len(), "{}", vector.name);
        assert_eq!(stats["table_bytes"], vector.vli.len() - number_bytes);
    }
}

#[test]
fn number_bits_is_the_length_of_the_largest_number() {
    for (text, bits) in [("", 0), ("aaa", 0), ("ab", 1), ("abbb", 2), ("abbbb", 3)] {
        assert_eq!(valli(&["stats", "--text", text, "--json"]).json()["number_bits"], bits);
    }
}

#[test]
fn a_real_coder_comes_within_two_bits_of_the_learned_and_the_counted_down_odds() {
    let prose = &include_bytes!("../../assets/samples/prose.txt")[..400];
    let shared =
        vectors().into_iter().map(|vector| vector.message).filter(|message| message.len() < 400);
    for message in shared.chain([prose.into(), b"Jessica".into()]) {
        let stats = feed(&mut command(&["stats", "-", "--bytes", "--json"]), &message).json();
        let (len, figure) = (message.len(), |field: &str| stats[field].as_f64().unwrap());
        let length_bits = 6.0 + f64::from(usize::BITS - len.leading_zeros());
        let counted_down = Coder {
            model: &coder::counted_down(coder::tally(&message)),
            total: &|read| (len - read) as u64,
        };
        let learned =
            Coder { model: &coder::learned, total: &|read| 256 * (2 * read).max(1) as u64 };
        for (coder, ideal) in [
            (counted_down, figure("arrangements_bits")),
            (learned, figure("adaptive_bits") - length_bits),
        ] {
            let code = coder.encode(&message);
            assert_eq!(coder.decode(&code, len), message);
            assert!((-1e-6..2.0).contains(&(code.1 as f64 - ideal)), "{} against {ideal}", code.1);
        }
    }
}

#[test]
fn the_verdict_comes_first_and_allows_an_ideal_coder_two_bits() {
    for (input, adaptive, verdict) in [
        (
            ["--sample", "hidehohedehe"],
            "73.85",
            "83 bits, 13 fewer than the original.\nThe shortest here is the adaptive coder.",
        ),
        (
            ["--sample", "dna"],
            "176.13",
            "176 bits, 304 fewer than the original.\nThe shortest here is Huffman coding.",
        ),
        (
            ["--sample", "sparse"],
            "67.41",
            "68 bits, 956 fewer than the original.\nThe shortest here are the adaptive coder and Valli,",
        ),
        // 2 × 4 × … × 12 over 5!, six symbols, and 9 bits for the length.
        (
            ["--text", "Jessica"],
            "65.58",
            "76 bits, 20 more than the original.\nThe shortest here is the original.",
        ),
    ] {
        let report = valli(&[&["stats", "--bytes"], &input[..]].concat()).text();
        assert!(
            report.split_once('\n').unwrap().1.starts_with(&format!("Valli stores {verdict}")),
            "{report}"
        );
        assert!(report.contains(adaptive), "{report}");
    }
}
