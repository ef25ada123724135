//! `encode` and `decode`: exact bytes to a `.vli` file and back, with the habits of gzip.

use std::{
    cell::Cell,
    path::{Path, PathBuf},
};

use clap::{Args, ValueHint};
use valli::vli::{self, Form};

use crate::{
    cli::{Context, Failure, output::Output, progress::with_bar, say, stdin, usage},
    input::file,
    subject::Doubt,
    text::{Phrase, phrase},
};

#[derive(Args)]
pub struct EncodeArgs {
    #[command(flatten)]
    pub files: Files,
    /// Add a checksum, so that damage is detected. The original Valli tool cannot read such a file
    #[arg(long)]
    pub checksum: bool,
}

#[derive(Args)]
pub struct DecodeArgs {
    #[command(flatten)]
    pub files: Files,
    /// Check each file, and write nothing
    #[arg(short, long, conflicts_with = "output")]
    pub test: bool,
}

#[derive(Args)]
pub struct Files {
    /// The inputs, or - for stdin. They are never changed or removed [default: piped stdin]
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub inputs: Vec<PathBuf>,
    /// The output, or - for stdout [default: named after FILE, or stdout for stdin]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Write to stdout, as -o - does
    #[arg(short = 'c', long, conflicts_with = "output")]
    pub stdout: bool,
    /// Replace the output if it exists
    #[arg(short, long)]
    pub force: bool,
    /// Has no effect, because the input is always kept
    #[arg(short, long)]
    pub keep: bool,
}

pub fn encode(EncodeArgs { files, checksum }: EncodeArgs, context: Context) -> Result<(), Failure> {
    // A .vli file does not say where it ends, so two in a row would read as one wrong one.
    if files.inputs.len() > 1 && files.all_go_to_stdout() {
        return Err(usage("several .vli files cannot share one stream; encode one at a time"));
    }
    let max_len = context.options.max_len;
    // A name can lead to a stream too, through a link.
    let has_streamed = Cell::new(false);
    let form = if checksum { Form::Checked } else { Form::Plain };
    files.each(context, |input| {
        let output = files.destination(input, encoded_name);
        if output.as_ref().is_ok_and(Output::is_terminal) {
            return Err(binary_to_terminal().into());
        }
        let message = file::read(input, max_len, max_len).map_err(|e| e.explain(input))?;
        let output = output?;
        if output.is_stream() && has_streamed.replace(true) {
            let problem = phrase!(
                "several .vli files cannot share one stream",
                "複数の .vli ファイルを 1 つのストリームには書けません"
            );
            return Err(problem.about(&file::name(input)).into());
        }
        let (table, number) = with_bar(|progress| valli::encode_with(&message, progress))?;
        output.write(&vli::write(&table, &number, form)?)
    })
}

pub fn decode(DecodeArgs { files, test }: DecodeArgs, context: Context) -> Result<(), Failure> {
    let max_len = context.options.max_len;
    files.each(context, |input| {
        let name = file::name(input);
        let bytes =
            file::read(input, file::longest_vli(max_len), max_len).map_err(|e| e.explain(input))?;
        let (file, doubt) =
            file::parse_vli(&bytes, max_len).map_err(|problem| problem.about(&name))?;
        let output = (!test).then(|| files.destination(input, decoded_name)).transpose()?;
        if let Some(warning) = doubt.and_then(Doubt::warning) {
            say(warning.about(&name).get(context.lang));
        }
        let message = with_bar(|progress| valli::decode_with(&file.table, &file.number, progress))
            .map_err(|error| Phrase::from(error).about(&name))?;
        let Some(output) = output else {
            if doubt.is_some() {
                say(no_checksum().about(&name).get(context.lang));
            }
            return Ok(());
        };
        if output.is_terminal() && !is_plain_text(&message) {
            return Err(binary_to_terminal().into());
        }
        output.write(&message)
    })
}

impl Files {
    fn all_go_to_stdout(&self) -> bool {
        self.stdout || self.output.as_deref().is_some_and(file::is_standard_stream)
    }

    /// Converts every input, and goes on after a bad one.
    fn each(
        &self,
        context: Context,
        convert: impl Fn(&Path) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        if self.inputs.is_empty() {
            if !stdin::is_redirected() {
                return Err(usage("name a FILE, or pipe the input in"));
            }
            return convert(Path::new("-"));
        }
        if self.inputs.len() > 1 && self.output.is_some() && !self.all_go_to_stdout() {
            return Err(usage("-o names one output; leave it out, or name one FILE"));
        }
        if self.inputs.iter().filter(|input| file::is_standard_stream(input)).count() > 1 {
            return Err(usage("stdin can be read only once; name - once"));
        }
        let mut outcome = Ok(());
        for input in &self.inputs {
            match convert(input) {
                Ok(()) => {}
                Err(Failure::Problem(problem)) => {
                    say(problem.get(context.lang));
                    outcome = Err(Failure::Reported);
                }
                Err(Failure::ClosedPipe) if self.all_go_to_stdout() => break,
                Err(Failure::ClosedPipe) => {}
                Err(failure) => return Err(failure),
            }
        }
        outcome
    }

    fn destination(
        &self,
        input: &Path,
        named_after: fn(&Path) -> Result<PathBuf, Phrase>,
    ) -> Result<Output, Phrase> {
        let is_stdin = file::is_standard_stream(input);
        let path = match &self.output {
            Some(path) => path.clone(),
            None if self.stdout || is_stdin => "-".into(),
            None => named_after(input).map_err(|problem| problem.about(&file::name(input)))?,
        };
        if self.inputs.iter().any(|other| other != input && is_same_regular_file(other, &path)) {
            let problem = phrase!(
                "the output is also one of the inputs; convert them one at a time",
                "出力先が入力の 1 つと同じです。1 つずつ変換してください"
            );
            return Err(problem.about(&file::name(&path)));
        }
        let output = Output::new(path, Some(input), self.force)?;
        Ok(if is_stdin { output } else { output.copying_metadata() })
    }
}

fn is_same_regular_file(a: &Path, b: &Path) -> bool {
    // Opening a pipe in order to compare it would wait, or use it up.
    a.is_file() && b.is_file() && same_file::is_same_file(a, b).unwrap_or(false)
}

fn encoded_name(input: &Path) -> Result<PathBuf, Phrase> {
    // The shell's <(...) is /dev/fd/63 or /proc/self/fd/11.
    let in_dev =
        input.parent().is_some_and(|folder| ["/dev", "/dev/fd"].map(Path::new).contains(&folder));
    if in_dev || input.starts_with("/proc") {
        return Err(phrase!(
            "a pipe or a device gives no name for the output; name one with -o",
            "パイプやデバイスからは出力名を決められません。-o で出力先を指定してください",
        ));
    }
    let mut name = input.as_os_str().to_owned();
    name.push(".vli");
    Ok(name.into())
}

fn decoded_name(input: &Path) -> Result<PathBuf, Phrase> {
    if !file::has_vli_extension(input) {
        return Err(phrase!(
            "the name does not end in .vli; name the output with -o",
            "名前が .vli で終わっていません。-o で出力先を指定してください",
        ));
    }
    let name = input.with_extension("");
    // The name that comes of `-.vli` is a file too.
    Ok(if file::is_standard_stream(&name) { "./-".into() } else { name })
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

fn no_checksum() -> Phrase {
    phrase!(
        "it decodes, but has no checksum to test; `encode --checksum` writes one",
        "復号はできますが、検査するチェックサムがありません。`encode --checksum` で付けられます",
    )
}
