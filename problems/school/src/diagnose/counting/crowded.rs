//! Times that are wanted for more periods than they hold, found by augmenting paths (Hall, 1935).

use std::collections::VecDeque;

/// Each demand is the times that it can use and its periods; `room` is what each time holds. If they do
/// not all fit, it returns times such that the demands which can use no others overfill them.
pub fn times(demands: &[(&[bool], i64)], mut room: Vec<i64>) -> Option<Vec<bool>> {
    // For each time, the demands that have a period there.
    let mut placed: Vec<Vec<usize>> = vec![Vec::new(); room.len()];
    for (demand, &(_, periods)) in demands.iter().enumerate() {
        for _ in 0..periods {
            if let Err(reached) = place(demand, demands, &mut room, &mut placed) {
                return Some(reached);
            }
        }
    }
    None
}

/// Places one period, by moving others if need be. Otherwise it returns the times that it has tried.
fn place(
    first: usize,
    demands: &[(&[bool], i64)],
    room: &mut [i64],
    placed: &mut [Vec<usize>],
) -> Result<(), Vec<bool>> {
    // For each time that is reached: the demand that would move there, and the time that it would leave.
    let mut paths: Vec<Option<(usize, Option<usize>)>> = vec![None; room.len()];
    let mut queue = VecDeque::from([(first, None)]);
    while let Some((demand, from)) = queue.pop_front() {
        let new: Vec<usize> = (0..room.len())
            .filter(|&time| demands[demand].0[time] && paths[time].is_none())
            .collect();
        new.iter().for_each(|&time| paths[time] = Some((demand, from)));
        if let Some(&free) =
            new.iter().filter(|&&time| room[time] > 0).max_by_key(|&&time| room[time])
        {
            room[free] -= 1;
            let mut next = Some(free);
            while let Some((time, (demand, from))) =
                next.and_then(|time| Some((time, paths[time]?)))
            {
                placed[time].push(demand);
                if let Some((from, at)) = from.and_then(|from| {
                    Some((from, placed[from].iter().position(|&it| it == demand)?))
                }) {
                    placed[from].swap_remove(at);
                }
                next = from;
            }
            return Ok(());
        }
        queue.extend(
            new.iter().flat_map(|&time| placed[time].iter().map(move |&other| (other, Some(time)))),
        );
    }
    Err(paths.iter().map(Option::is_some).collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_times_that_are_fought_over_are_named() {
        let (wide, left, middle) =
            ([true; 5], [true, true, false, false, false], [false, true, true, false, false]);
        assert_eq!(super::times(&[(&wide, 2), (&left, 2), (&middle, 1)], vec![1; 5]), None);
        let crowded = super::times(&[(&wide, 1), (&left, 2), (&middle, 2)], vec![1; 5]);
        assert_eq!(crowded, Some(vec![true, true, true, false, false]));
    }
}
