//! A stack of attributes. Unlike a `Vec`, it makes room for a whole batch at once. A push then cannot
//! call the allocator, so the compiler keeps the height in a register.

#[derive(Debug, Default)]
pub(crate) struct Stack<T> {
    /// Those from `height` on mean nothing.
    slots: Vec<T>,
    height: usize,
}

/// A [`Stack`] while a batch is replayed.
pub(crate) struct OpenStack<'a, T> {
    slots: &'a mut [T],
    height: usize,
    saved_height: &'a mut usize,
}

impl<T: Copy + Default> Stack<T> {
    /// It can then grow by `room`.
    #[inline(always)]
    pub fn open(&mut self, room: usize) -> OpenStack<'_, T> {
        if self.slots.len() < self.height + room {
            self.slots.resize(self.height + room, T::default());
        }
        OpenStack { slots: &mut self.slots, height: self.height, saved_height: &mut self.height }
    }
}

impl<T: Copy> OpenStack<'_, T> {
    #[inline(always)]
    pub fn push(&mut self, value: T) {
        self.slots[self.height] = value;
        self.height += 1;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> T {
        self.height -= 1;
        self.slots[self.height]
    }
}

impl<T> Drop for OpenStack<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.saved_height = self.height;
    }
}
