// An adapter for succinct-spec. Make the operations in main() call your library, and delete those that it lacks.
use std::io::{self, BufRead, Write};

const HELLO: &str = r#""name":"my-library","conventions":{},"limits":{"bits":{"maxLength":100000000}}"#;

fn main() {
    // part: bits
    let mut v = Sequence::new(vec![]);
    // part: dyn
    let mut dynamic: Vec<u32> = vec![];
    // part: louds
    let mut louds = Sequence::new(vec![]);
    // part: dfuds
    let (mut dfuds, mut mate) = parentheses(vec![]);
    // part: bp
    let (mut bp, mut partner) = parentheses(vec![]);
    // part: seq
    let mut seq = Sequence::new(vec![]);
    // part: text
    let mut s = Suffixes::new(vec![]);
    // part: all
    serve(|r| {
        // part: bits
        r.on("bits.load", |words| v = Sequence::new(bits(words)));
        r.on("bits.prefix", |words| v = Sequence::new(bits(&words[1..])[..number(words[0])].to_vec()));
        r.on("bits.count1", |_| v.rank(1, v.items.len()));
        r.each("bits.access", |[i]| v.items[i]);
        r.each("bits.rank1", |[i]| v.rank(1, i));
        r.each("bits.rank0", |[i]| v.rank(0, i));
        r.each("bits.select1", |[k]| v.select(1, k));
        r.each("bits.select0", |[k]| v.select(0, k));
        r.each("bits.word", |[i, w]| v.items[i..i + w].iter().map(u32::to_string).collect::<String>());
        // part: dyn
        r.on("dyn.load", |words| dynamic = bits(words));
        r.on("dyn.size", |_| dynamic.len());
        r.each("dyn.access", |[i]| dynamic[i]);
        r.each("dyn.rank1", |[i]| dynamic[..i].iter().sum::<u32>());
        r.each("dyn.select1", |[k]| (0..dynamic.len()).filter(|&i| dynamic[i] == 1).nth(k));
        r.each("dyn.insert", |[i, bit]| dynamic.insert(i, bit as u32));
        r.each("dyn.delete", |[i]| _ = dynamic.remove(i));
        r.each("dyn.set", |[i, bit]| dynamic[i] = bit as u32);
        r.each("dyn.push", |[bit]| dynamic.push(bit as u32));
        r.on("dyn.pop", |_| _ = dynamic.pop());
        // part: louds
        r.on("louds.load", |words| louds = Sequence::new([vec![1, 0], bits(words)].concat()));
        r.each("louds.degree", |[v]| Some(louds.select(0, v + 1)? - louds.select(0, v)? - 1));
        r.each("louds.child", |[v, i]| Some(louds.rank(1, louds.select(0, v)?) + i));
        r.each("louds.parent", |[v]| Some(louds.rank(0, louds.select(1, v)?) - 1));
        // part: dfuds
        r.on("dfuds.load", |words| (dfuds, mate) = parentheses(bits(words)));
        r.each("dfuds.degree", |[v]| Some(dfuds.select(0, v + 1)? - dfuds.select(0, v)? - 1));
        r.each("dfuds.child", |[v, i]| Some(dfuds.rank(0, mate[dfuds.select(0, v + 1)? - 1 - i])));
        r.each("dfuds.parent", |[v]| Some(dfuds.rank(0, mate[dfuds.select(0, v)?]) - 1));
        // part: bp
        r.on("bp.load", |words| (bp, partner) = parentheses(bits(words)));
        r.each("bp.close", |[i]| partner[i]);
        r.each("bp.open", |[i]| partner[i]);
        r.each("bp.excess", |[i]| bp.rank(1, i + 1) - bp.rank(0, i + 1));
        // Node v opens at select(1, v), and the node that opens at i is rank(1, i).
        r.each("bp.depth", |[v]| Some(v - bp.rank(0, bp.select(1, v)?)));
        r.each("bp.size", |[v]| Some(bp.rank(1, partner[bp.select(1, v)?]) - v));
        // part: seq
        r.on("seq.load", |words| seq = Sequence::new(numbers(words)));
        r.each("seq.access", |[i]| seq.items[i]);
        r.each("seq.rank", |[c, i]| seq.rank(c, i));
        r.each("seq.select", |[c, k]| seq.select(c, k));
        // part: text
        // If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
        r.on("text.load", |words| s = Suffixes::new(numbers(words)));
        r.on("text.sa", |_| s.sa.clone());
        r.on("text.bwt", |_| [s.text.len()].iter().chain(&s.sa).map(|&i| s.text[..i].last().copied()).collect::<Vec<_>>());
        r.on("text.count", |words| s.count(&numbers(words)));
        // part: all
    });
}

// part: bits louds dfuds bp seq
/// A stand-in for your library.
#[allow(dead_code)]
struct Sequence {
    items: Vec<u32>,
    positions: Vec<Vec<usize>>,
}

impl Sequence {
    fn new(items: Vec<u32>) -> Self {
        let mut positions = vec![vec![]; 256];
        items.iter().enumerate().for_each(|(i, &item)| positions[item as usize].push(i));
        Sequence { items, positions }
    }
    fn rank(&self, item: usize, i: usize) -> usize {
        self.positions[item].partition_point(|&position| position < i)
    }
    fn select(&self, item: usize, k: usize) -> Option<usize> {
        self.positions[item].get(k).copied()
    }
}

// part: dfuds bp
/// The bits, and the partner of each.
fn parentheses(bits: Vec<u32>) -> (Sequence, Vec<usize>) {
    let (mut partner, mut unclosed) = (vec![0; bits.len()], vec![]);
    for (i, &bit) in bits.iter().enumerate() {
        if bit == 1 {
            unclosed.push(i);
        } else if let Some(j) = unclosed.pop() {
            (partner[i], partner[j]) = (j, i);
        }
    }
    (Sequence::new(bits), partner)
}

// part: text
/// A stand-in for your library. It sorts by prefixes of doubling length.
struct Suffixes {
    text: Vec<u32>,
    sa: Vec<usize>,
}

impl Suffixes {
    fn new(text: Vec<u32>) -> Self {
        let (n, mut ranks, mut length, mut last) = (text.len(), text.clone(), 1, 0);
        let mut sa: Vec<usize> = (0..n).collect();
        while last as usize + 1 < n {
            let pairs: Vec<_> = (0..n).map(|i| (ranks[i], ranks.get(i + length).copied())).collect();
            sa.sort_by_key(|&i| pairs[i]);
            (ranks[sa[0]], last, length) = (0, 0, 2 * length);
            for j in 1..n {
                last += (pairs[sa[j]] != pairs[sa[j - 1]]) as u32;
                ranks[sa[j]] = last;
            }
        }
        Suffixes { text, sa }
    }
    fn count(&self, pattern: &[u32]) -> usize {
        let first = self.sa.partition_point(|&i| self.text[i..] < *pattern);
        self.sa[first..].partition_point(|&i| self.text[i..].starts_with(pattern))
    }
}

// part: all
// The protocol. Nothing below needs changing.

/// A negative number wraps around, and `as isize` brings it back.
fn number(word: &str) -> usize {
    word.parse::<i64>().unwrap() as usize
}

fn expand(words: &[&str], read: fn(&str) -> Vec<u32>) -> Vec<u32> {
    let repeats = words.iter().map(|word| word.split_once('*').unwrap_or((word, "1")));
    repeats.map(|(unit, times)| read(unit).repeat(number(times))).collect::<Vec<_>>().concat()
}

#[allow(dead_code)]
fn bits(words: &[&str]) -> Vec<u32> {
    expand(words, |unit| unit.bytes().map(|digit| (digit == b'1') as u32).collect())
}

#[allow(dead_code)]
fn numbers(words: &[&str]) -> Vec<u32> {
    expand(words, |unit| unit.split(',').map(|item| number(item) as u32).collect())
}

/// What an operation may return: nothing, a number, an Option, a Vec, or bits in a String.
trait Reply {
    fn text(self) -> String;
}
macro_rules! replies {
    ($($type:ty),*) => { $(impl Reply for $type { fn text(self) -> String { format!(" {}", self) } })* };
}
replies!(u8, u16, u32, u64, usize, i32, i64, isize, String);
impl Reply for () {
    fn text(self) -> String {
        String::new()
    }
}
impl<T: Reply> Reply for Option<T> {
    fn text(self) -> String {
        self.map_or(" none".to_string(), T::text)
    }
}
impl<T: Reply> Reply for Vec<T> {
    fn text(self) -> String {
        self.into_iter().map(T::text).collect()
    }
}

struct Request<'a> {
    words: Vec<&'a str>,
    offered: Vec<&'static str>,
    reply: Option<String>,
}

#[allow(dead_code)]
impl Request<'_> {
    /// Offers an operation that runs once, on the request's words.
    fn on<T: Reply>(&mut self, name: &'static str, run: impl FnOnce(&[&str]) -> T) {
        self.offered.push(name);
        if self.words[0] == name {
            self.reply = Some(run(&self.words[1..]).text());
        }
    }
    /// Offers an operation that runs once for each group of N arguments.
    fn each<T: Reply, const N: usize>(&mut self, name: &'static str, mut run: impl FnMut([usize; N]) -> T) {
        let mut answer = |group: &[&str]| run(std::array::from_fn(|j| number(group[j])));
        self.on(name, |words| words.chunks(N).map(&mut answer).collect::<Vec<T>>());
    }
}

/// Replies keep standard output, and all other printing goes to standard error.
#[cfg(unix)]
fn replies() -> impl Write {
    use std::os::unix::{io::AsFd, io::FromRawFd, net::UnixStream};
    let kept = io::stdout().as_fd().try_clone_to_owned().unwrap();
    // The standard library has no dup2, but a new socket takes the lowest free descriptor.
    drop(unsafe { std::fs::File::from_raw_fd(1) });
    let (printing, mut printed) = UnixStream::pair().unwrap();
    std::mem::forget(printing);
    std::thread::spawn(move || io::copy(&mut printed, &mut io::stderr()));
    std::fs::File::from(kept)
}
#[cfg(not(unix))]
use std::io::stdout as replies;

fn serve(mut answer: impl FnMut(&mut Request)) {
    let mut replies = replies();
    for line in io::stdin().lock().lines().map(Result::unwrap) {
        let mut request = Request { words: line.split_whitespace().collect(), offered: vec![], reply: None };
        answer(&mut request);
        let reply = match request.reply {
            Some(values) => format!("ok{}\n", values),
            None if request.words[0] == "hello" => format!("ok {{{},\"ops\":{:?}}}\n", HELLO, request.offered),
            None => "error unknown request\n".to_string(),
        };
        replies.write_all(reply.as_bytes()).unwrap();
    }
}
