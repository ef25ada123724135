use std::{
    hash::{BuildHasher, RandomState},
    io::{self, Write},
};

use clap::{Args, value_parser};

use crate::{
    cli::{
        Context, Failure,
        args::{InputArgs, needing_a_table},
        say,
    },
    export::worksheet::{Level, Material, SheetFormat, Worksheet},
    text::tr,
};

/// A seed that we pick is short enough to copy from a printed sheet.
const SEEDS: u64 = 100_000;

#[derive(Args)]
#[command(mut_arg("number", needing_a_table))]
pub struct WorksheetArgs {
    /// The same seed gives the same sheet [default: a new one, which is printed]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// How many exercises; encodes and decodes take turns
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = value_parser!(u16).range(1..=1000))]
    pub count: u16,
    /// How hard the exercises are [default: 2; if a short message is given, they rearrange it]
    #[arg(long)]
    pub level: Option<Level>,
    /// Write the worked answers to the sheet with this seed
    #[arg(long)]
    pub answers: bool,
    /// How to write the sheet
    #[arg(long, default_value = "markdown")]
    pub format: SheetFormat,
    #[command(flatten)]
    pub input: InputArgs,
}

pub fn run(args: WorksheetArgs, context: Context) -> Result<(), Failure> {
    let lang = context.lang;
    let material = if !args.input.is_named() {
        Material::letters(args.level)
    } else {
        let material = Material::from_input(&context.load(args.input)?, args.level)?;
        if !material.has_own_message() {
            say(lang.pick([
                "the message is too long or does not suit this level, so the exercises use only its commonest symbols",
                "メッセージが長すぎるか、このレベルに合わないため、よく現れる記号で問題を作ります",
            ]));
        }
        material
    };
    let seed = args.seed.unwrap_or_else(|| {
        let seed = RandomState::new().hash_one(()) % SEEDS;
        say(&tr!(
            lang,
            "--seed {seed} gives this sheet again",
            "--seed {seed} で同じ問題を再び作れます"
        ));
        seed
    });
    let sheet = Worksheet::new(&material, seed, args.count.into())?;
    Ok(io::stdout().write_all(sheet.write(args.format, args.answers, lang).as_bytes())?)
}
