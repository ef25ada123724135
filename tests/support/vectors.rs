//! Messages with their number and `.vli` bytes, most of them checked against the original tool.

pub struct Vector {
    pub name: String,
    pub message: Vec<u8>,
    pub number: String,
    pub vli: Vec<u8>,
}

pub fn vectors() -> Vec<Vector> {
    let all: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../fixtures/vectors.json")).unwrap();
    assert_eq!(all.len(), 16);
    let read = |vector: &serde_json::Value| {
        let field = |name: &str| vector[name].as_str().unwrap().to_owned();
        Vector {
            name: field("name"),
            message: unhex(&field("message_hex")),
            number: field("number"),
            vli: unhex(&field("vli_hex")),
        }
    };
    all.iter().map(read).collect()
}

pub fn unhex(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|i| u8::from_str_radix(&hex[i..i + 2], 16).unwrap()).collect()
}
