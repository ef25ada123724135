use super::*;

fn question(prompt: &str, answer: Answer) -> Question {
    let prompt = Phrase::new(|_| prompt.into());
    Question { hint: prompt.clone(), prompt, answer, slips: Vec::new() }
}

#[test]
fn a_formula_that_the_question_printed_is_asked_for_its_value() {
    let question = question("What is C(5, 2), which is 15 × 4 ÷ 6?", Answer::Number(10));
    for typed in ["C(5, 2)", "c(5,2)", "(C(5,2))", "5C2", "Ｃ（５，２）", "15*4/6", "C(5,2)="]
    {
        assert!(question.read(typed, None).unwrap_err().0[0].contains("value of"), "{typed}");
    }
    for typed in ["10", "C(5,2) = 10", "10 = C(5,2)", "5×4÷2", "C(5, 3)"] {
        assert!(question.is_right(&question.read(typed, None).unwrap()), "{typed}");
    }
    // Neither is printed: 5 × 4 is only the end of 15 × 4, and 5 is no formula.
    assert!(question.read("5×4", None).is_ok() && question.read("5", None).is_ok());
    assert!(question.read("4+6", Some(&Phrase::new(|_| "It is 4 + 6.".into()))).is_err());
}

#[test]
fn a_formula_is_shown_with_the_value_that_it_came_to() {
    let question = question("", Answer::Number(3));
    let told = |typed| question.read(typed, None).unwrap().refusal().0[0].clone();
    assert_eq!(told("5+42"), "5+42 = 47, which is not the answer.");
    assert_eq!(told("-3"), "Not -3.");
    assert!(question.read(&"1+".repeat(5000), None).unwrap_err().0[0].contains("too long"));
}

#[test]
fn case_and_width_count_only_where_the_answer_tells_them_apart() {
    let is_right = |answer: &str, typed| {
        let question = question("", Answer::Letters(answer.into()));
        question.is_right(&question.read(typed, None).unwrap())
    };
    assert!(
        ["rep", "REP", "ｒｅＰ", "r, e, p", "ｒ、ｅ　ｐ"]
            .iter()
            .all(|typed| is_right("rep", typed))
    );
    assert!(!is_right("rep", "r3ep") && !is_right("rep", "rpe"));
    assert!(is_right("Aab", "AaB") && !is_right("Aab", "aAb"));
    assert!(is_right("a b", "A B") && !is_right("a b", "ab"));
    assert!(question("", Answer::Letters("rep".into())).read("12", None).is_err());
}
