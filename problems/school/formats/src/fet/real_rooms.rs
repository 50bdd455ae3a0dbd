//! Deals the real rooms of a lock out to the sets of its virtual room. FET lists them in any order.

/// The rooms in the order of the sets, each in a set that `has` it. The result does not depend on the order in which
/// they were listed. Rooms that cannot be dealt out stay as they are, and so break the rule that asks for it.
pub fn deal(rooms: Vec<String>, has: impl Fn(usize, &str) -> bool) -> Vec<String> {
    let mut sorted: Vec<&str> = rooms.iter().map(String::as_str).collect();
    sorted.sort_unstable();
    let mut dealt = vec![None; rooms.len()];
    if sorted.into_iter().all(|room| place(room, &mut dealt, &mut vec![false; rooms.len()], &has)) {
        return dealt.into_iter().flatten().map(String::from).collect();
    }
    rooms
}

/// Finds the room a set along an augmenting path.
fn place<'a>(
    room: &'a str,
    dealt: &mut [Option<&'a str>],
    tried: &mut [bool],
    has: &impl Fn(usize, &str) -> bool,
) -> bool {
    (0..dealt.len()).any(|set| {
        let is_free = has(set, room)
            && !std::mem::replace(&mut tried[set], true)
            && dealt[set].is_none_or(|other| place(other, dealt, tried, has));
        if is_free {
            dealt[set] = Some(room);
        }
        is_free
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn rooms_in_any_order_reach_their_sets() {
        let sets = ["ab", "a", "bc"];
        let deal = |rooms: &str| {
            let rooms = rooms.chars().map(String::from).collect();
            super::deal(rooms, |set, room| sets[set].contains(room)).concat()
        };
        assert_eq!(["abc", "cba", "bac", "dca"].map(deal), ["bac", "bac", "bac", "dca"]);
    }
}
