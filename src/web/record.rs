//! A record in the browser's storage, which another release on the same host may write too.

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

const VERSION: u64 = 1;

#[derive(Default)]
pub struct Record<T> {
    /// All that is stored.
    stored: Value,
    /// What this release understands of that.
    pub known: T,
    is_changed: bool,
}

impl<T: Clone + Default + PartialEq + Serialize + DeserializeOwned> Record<T> {
    /// One that is damaged, or of another version, counts as none.
    pub fn read(json: &str) -> Self {
        let stored: Value = serde_json::from_str(json).unwrap_or_default();
        let known = T::deserialize(&stored).ok().filter(|_| stored["version"] == VERSION);
        Self { known: known.unwrap_or_default(), stored, is_changed: false }
    }

    pub fn set(&mut self, now: &T) {
        let is_of_later_version = self.stored["version"].as_u64() > Some(VERSION);
        if *now == self.known || is_of_later_version {
            return;
        }
        let mut written = versioned(now);
        keep_unknown(&mut written, &versioned(&self.known), &self.stored);
        let is_empty = written == versioned(&T::default());
        (self.stored, self.known) = (if is_empty { Value::Null } else { written }, now.clone());
        self.is_changed = true;
    }

    pub fn clear(&mut self) {
        *self = Self { is_changed: true, ..Self::default() };
    }

    /// What the browser has yet to store. No text at all removes the record.
    pub fn take_change(&mut self) -> Option<String> {
        let text = || if self.stored.is_null() { String::new() } else { self.stored.to_string() };
        std::mem::take(&mut self.is_changed).then(text)
    }
}

fn versioned(record: &impl Serialize) -> Value {
    let mut versioned = json!({ "version": VERSION });
    if let (Some(all), Ok(Value::Object(fields))) =
        (versioned.as_object_mut(), serde_json::to_value(record))
    {
        all.extend(fields);
    }
    versioned
}

/// Adds to `written` the fields that `stored` has and `known` lacks, at any depth.
fn keep_unknown(written: &mut Value, known: &Value, stored: &Value) {
    match (written, known, stored) {
        (Value::Object(written), Value::Object(known), Value::Object(stored)) => {
            for (name, value) in stored {
                match (known.get(name), written.get_mut(name)) {
                    (Some(known), Some(written)) => keep_unknown(written, known, value),
                    (None, None) => _ = written.insert(name.clone(), value.clone()),
                    _ => {}
                }
            }
        }
        // An item of a list can be recognised only as long as it has not changed.
        (Value::Array(written), Value::Array(known), Value::Array(stored)) => {
            for item in written.iter_mut().filter(|item| item.is_object()) {
                if let Some((known, stored)) = known.iter().zip(stored).find(|old| old.0 == item) {
                    keep_unknown(item, known, stored);
                }
            }
        }
        _ => {}
    }
}
