// A starter adapter in Rust. Put your own structure in place of Bits, then run:
//
//     rustc -O adapter.rs && npx succinct-spec conform -- ./adapter
use std::io::{stdin, BufRead};

const HELLO: &str = r#"{"name":"my-library","ops":["bits.access","bits.rank1","bits.select1"]}"#;

#[derive(Default)]
struct Bits {
    ones: Vec<usize>,
}

impl Bits {
    fn new(bits: impl Iterator<Item = bool>) -> Self {
        let ones = bits.enumerate().filter(|&(_, bit)| bit).map(|(i, _)| i).collect();
        Bits { ones }
    }
    fn access(&self, i: usize) -> bool {
        self.ones.binary_search(&i).is_ok()
    }
    fn rank1(&self, i: usize) -> usize {
        self.ones.partition_point(|&position| position < i)
    }
    fn select1(&self, k: usize) -> Option<usize> {
        self.ones.get(k).copied()
    }
}

/// The bits of a word such as 0110*1000.
fn expand(word: &str) -> impl Iterator<Item = bool> + '_ {
    let (unit, count) = word.split_once('*').unwrap_or((word, "1"));
    (0..count.parse::<usize>().unwrap()).flat_map(move |_| unit.bytes().map(|digit| digit == b'1'))
}

fn answer<'a>(words: impl Iterator<Item = &'a str>, query: impl Fn(usize) -> Option<usize>) -> String {
    let value = |word: &str| query(word.parse().unwrap()).map_or(" none".to_string(), |value| format!(" {value}"));
    format!("ok{}", words.map(value).collect::<String>())
}

fn main() {
    let mut bits = Bits::default();
    for line in stdin().lock().lines() {
        let line = line.unwrap();
        let mut words = line.split_whitespace();
        let reply = match words.next().unwrap_or("") {
            "hello" => format!("ok {HELLO}"),
            "bits.load" => {
                bits = Bits::new(words.flat_map(expand));
                "ok".to_string()
            }
            "bits.access" => answer(words, |i| Some(bits.access(i) as usize)),
            "bits.rank1" => answer(words, |i| Some(bits.rank1(i))),
            "bits.select1" => answer(words, |k| bits.select1(k)),
            other => format!("error unknown request {other}"),
        };
        // Standard output is flushed at each end of line.
        println!("{reply}");
    }
}
