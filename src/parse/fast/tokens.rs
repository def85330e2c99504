//! The stream of tokens that every parser reads.

use crate::parse::Token;

/// Replaces a batch by the next one, which is empty at the end.
type Refill<'a, K> = &'a mut dyn FnMut(&mut Vec<Token<K>>);

/// An iterator over tokens. It is one type whatever makes them, so that each parser is compiled
/// once, and its hot loop only indexes a batch.
pub(crate) struct Tokens<'a, K> {
    batch: Vec<Token<K>>,
    next: usize,
    refill: Refill<'a, K>,
}

impl<'a, K> Tokens<'a, K> {
    pub fn new(refill: Refill<'a, K>) -> Self {
        Self { batch: Vec::new(), next: 0, refill }
    }

    #[cold]
    fn next_batch(&mut self) {
        (self.refill)(&mut self.batch);
        self.next = 0;
    }
}

impl<K: Copy> Iterator for Tokens<'_, K> {
    type Item = Token<K>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.next >= self.batch.len() {
            self.next_batch();
        }
        let token = *self.batch.get(self.next)?;
        self.next += 1;
        Some(token)
    }
}
