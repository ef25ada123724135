use crate::{command, feed, valli, vectors::vectors};

#[test]
fn the_worked_example_has_its_published_sizes() {
    let stats = valli(&["stats", "--text", "hidehohedehe", "--json"]).json();
    let fields = ["length", "distinct", "number_bits", "shannon_bits", "raw_bits"];
    assert_eq!(fields.map(|field| stats[field].as_u64().unwrap()), [12, 5, 19, 26, 96]);
    assert_eq!((stats["unit"].as_str(), stats.get("vli_bytes")), (Some("characters"), None));
    let table = valli(&["stats", "--text", "hidehohedehe", "--bytes"]).text();
    assert!(
        table.contains("12 bytes, 5 distinct")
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
    for words in
        ["log2(12! / (1! 1! 2! 4! 4!))", "18.67 bits", "25.02", "only because", "library", "3.58"]
    {
        assert!(table.contains(words), "no {words:?} in\n{table}");
    }
    assert!(!valli(&["stats", "--sample", "single"]).text().contains("only because"));
    let empty = valli(&["stats", "--text", "", "--json"]).text();
    assert!(empty.contains(r#""entropy_bits":0.0,"arrangements_bits":0.0"#), "{empty}");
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
