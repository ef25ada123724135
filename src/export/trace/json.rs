//! One object a line. The fields are a promise: more may come, and none may go or change.

use std::{
    io::{self, Write},
    sync::Arc,
};

use serde_json::{Value, json};
use valli::{BigUint, Kind};

use crate::{
    export::{
        self,
        json::{hex, line},
    },
    subject::{Direction, Stepper, Unit},
};

pub fn write(out: &mut impl Write, stepper: &Stepper) -> io::Result<()> {
    out.write_all(line(&object(stepper)).as_bytes())
}

fn object(stepper: &Stepper) -> Value {
    let (step, subject) = (stepper.machine().current(), &stepper.subject);
    let big =
        |number: &Option<Arc<BigUint>>| json!(number.as_ref().map(|number| number.to_string()));
    let symbol = || {
        let bytes = step.round.map_or(&[][..], |round| &subject.table.symbols()[round.symbol.0]);
        match subject.unit {
            Unit::Bytes => json!(bytes.first()),
            Unit::Characters => json!(String::from_utf8_lossy(bytes)),
        }
    };
    let (count, remaining) = step.round.map_or((0, 0), |round| (round.count, round.remaining));
    let [position, estimate] =
        [step.position, step.estimate].map(|position| position.unwrap_or_default().0);
    let index = step.index.unwrap_or_default().0;

    let fields = match (step.kind, stepper.direction()) {
        (Kind::Pick, _) => json!({"symbol": symbol(), "count": count, "remaining": remaining}),
        (Kind::Term, _) => json!({
            "index": index, "position": position, "k": step.k, "binomial": big(&step.binomial), "sum": big(&step.sum),
        }),
        (Kind::Accumulate, _) => json!({"accumulator": big(&step.accumulator)}),
        (Kind::Combine, _) => json!({"radix": big(&step.radix), "combiner": big(&step.combiner)}),
        (Kind::Remove, _) => json!({"remaining": remaining - count}),
        (Kind::Split, _) => json!({
            "symbol": symbol(), "radix": big(&step.radix), "sum": big(&step.sum), "quotient": big(&step.quotient),
        }),
        (Kind::Estimate, _) => json!({"k": step.k, "estimate": estimate}),
        (Kind::Verify, _) => {
            json!({"position": position, "correction": position as i64 - estimate as i64})
        }
        (Kind::Offset, _) => json!({"position": position, "offset": index - position}),
        (Kind::Place, _) => {
            json!({"index": index, "binomial": big(&step.binomial), "sum": big(&step.sum)})
        }
        (Kind::Done, Direction::Encode) => {
            let (number, arrangements) =
                export::both(|| big(&step.accumulator), || big(&step.combiner));
            json!({"number": number, "arrangements": arrangements})
        }
        (Kind::Done, Direction::Decode) => {
            let bytes = subject.bytes(&stepper.cells());
            match subject.unit {
                Unit::Bytes => {
                    json!({"message_hex": hex(&bytes)})
                }
                Unit::Characters => json!({"message": String::from_utf8_lossy(&bytes)}),
            }
        }
        _ => json!({}),
    };
    let mut object = json!({"step": step.number, "kind": step.kind.name()});
    if let (Value::Object(object), Value::Object(fields)) = (&mut object, fields) {
        object.extend(fields);
    }
    object
}
