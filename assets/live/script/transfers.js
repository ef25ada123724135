// What comes in from the device, and what goes out to it: files, pasted text, pictures and links.

// No more is read than could be shown, so a huge file is refused at once.
async function openFile(file) {
  const bytes = await file.slice(0, viewer.most_bytes() + 1).arrayBuffer().catch(() => null);
  call(() => viewer.open(file.name, bytes ? new Uint8Array(bytes) : undefined));
}

function onFileChosen({ target }) {
  if (target.files.length) openFile(target.files[0]).then(() => (target.value = ""));
}

// A spreadsheet or a word processor sends a picture along with its text, and the text is what was meant.
function receive(event, transfer) {
  const [text, file] = [transfer.getData("text/plain"), transfer.files[0]];
  const isFile = file && !(text && file.type.startsWith("image/"));
  if (!isFile && (isForTyping(event.target) || !text)) return;
  event.preventDefault();
  if (isFile) openFile(file);
  else if ($("answer")) $("answer").setRangeText(text.trim(), 0, $("answer").value.length, "end");
  else send({ paste: text });
}

function download(svg) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = "valli.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A frame may be refused the clipboard, and still be allowed to copy what is selected.
async function copyLink() {
  const box = $("link");
  box.select();
  let isCopied = true;
  try {
    if (!document.execCommand("copy")) await navigator.clipboard.writeText(box.value);
  } catch {
    isCopied = false;
  }
  send({ copied: isCopied });
}

// A sandboxed frame ignores the call, and says nothing.
function tryToPrint() {
  const complaint = setTimeout(send, 500, "printRefused");
  addEventListener("beforeprint", () => clearTimeout(complaint), { once: true });
  print();
}
