//! `encode` and `decode`: exact bytes to a `.vli` file and back.

use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use valli::vli::{self, Form};

use crate::{
    cli::{Context, Failure, output::Output, progress::with_bar, say},
    input::file,
    text::{Phrase, phrase},
};

#[derive(Args)]
pub struct Encode {
    #[command(flatten)]
    pub files: Files,
    /// Write the checked form, which detects damage (the original tool cannot read it)
    #[arg(long)]
    pub checksum: bool,
}

#[derive(Args)]
pub struct Files {
    /// The input, or - for stdin. It is never changed or removed
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// The output, or - for stdout [default: named after FILE, or stdout for stdin]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Replace the output if it exists
    #[arg(short, long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Decode {
    #[command(flatten)]
    pub files: Files,
}

pub fn encode(Encode { files, checksum }: Encode, context: Context) -> Result<(), Failure> {
    let max_len = context.options.max_len;
    let output = destination(&files, |input| {
        let mut name = input.as_os_str().to_owned();
        name.push(".vli");
        Ok(name.into())
    });
    if output.as_ref().is_ok_and(Output::is_terminal) {
        return Err(binary_to_terminal().into());
    }
    let message = file::read(&files.file, max_len, max_len).map_err(|e| e.explain(&files.file))?;
    let output = output?;
    let (table, number) = with_bar(|progress| valli::encode_with(&message, progress))?;
    output.write(&vli::write(&table, &number, if checksum { Form::Checked } else { Form::Plain })?)
}

pub fn decode(Decode { files }: Decode, context: Context) -> Result<(), Failure> {
    let (max_len, name) = (context.options.max_len, file::name(&files.file));
    let bytes = file::read(&files.file, file::longest_vli(max_len), max_len)
        .map_err(|e| e.explain(&files.file))?;
    let (file, warning) =
        file::parse_vli(&bytes, max_len).map_err(|problem| problem.about(&name))?;
    let output = destination(&files, |input| {
        let problem = phrase!(
            "the name does not end in .vli; name the output with -o",
            "名前が .vli で終わっていません。-o で出力先を指定してください",
        );
        file::has_vli_extension(input).then(|| input.with_extension("")).ok_or(problem.about(&name))
    })?;
    warning.inspect(|warning| say(warning.about(&name).get(context.lang)));
    let message = with_bar(|progress| valli::decode_with(&file.table, &file.number, progress))?;
    if output.is_terminal() && !is_plain_text(&message) {
        return Err(binary_to_terminal().into());
    }
    output.write(&message)
}

fn destination(
    files: &Files,
    default: impl FnOnce(&Path) -> Result<PathBuf, Phrase>,
) -> Result<Output, Phrase> {
    let path = match &files.output {
        Some(path) => path.clone(),
        None if file::is_standard_stream(&files.file) => files.file.clone(),
        // The name that comes of `-.vli` is a file too.
        None => Some(default(&files.file)?)
            .filter(|path| !file::is_standard_stream(path))
            .unwrap_or("./-".into()),
    };
    Output::new(path, Some(&files.file), files.force)
}

fn is_plain_text(bytes: &[u8]) -> bool {
    let harmless = |c: char| !c.is_control() || matches!(c, '\n' | '\r' | '\t');
    str::from_utf8(bytes).is_ok_and(|text| text.chars().all(harmless))
}

fn binary_to_terminal() -> Phrase {
    phrase!(
        "will not write binary data to a terminal; redirect it, or name a file with -o",
        "バイナリーデータは端末に出力しません。リダイレクトするか、-o でファイル名を指定してください",
    )
}
