//! The tunable numbers of the searches, as data.
//!
//! A search declares its numbers once, in a [`settings!`](crate::settings!) table, as CaDiCaL does
//! its options: each has a name, a default, a range and a line of help. The table gives both the
//! rows that `slotwright settings` lists and a plain struct for the search to read. A user's changes
//! travel with each task as [`Overrides`], which the task reads into that struct once, so that no
//! hot loop looks up a name.
//!
//! A search has to run with any values in range, in any combination. It need not run well.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{clip, did_you_mean};

/// A tunable number of a search. Settings are for study, and any release may rename or drop them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Setting {
    /// Its group and its own name, such as `temperature.hot`. No problem has a name twice.
    pub name: &'static str,
    /// What it means, in one line.
    pub help: &'static str,
    /// Its value unless the user changes it.
    pub default: f64,
    /// The least value that it may have.
    pub least: f64,
    /// The greatest value that it may have.
    pub most: f64,
    /// Whether it takes only whole numbers.
    pub is_whole: bool,
}

impl Setting {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        help: &'static str,
        default: f64,
        range: RangeInclusive<f64>,
        is_whole: bool,
    ) -> Self {
        Self { name, help, default, least: *range.start(), most: *range.end(), is_whole }
    }

    /// Fails with a message for the user unless the setting may have this value.
    fn check(&self, value: f64) -> Result<(), String> {
        let Self { name, least, most, is_whole, .. } = *self;
        if (least..=most).contains(&value) && (!is_whole || value.fract() == 0.0) {
            return Ok(());
        }
        let number = if is_whole { "a whole number" } else { "a number" };
        Err(format!("the setting {name} must be {number} from {least} to {most}"))
    }
}

/// The settings that a user has changed, with their values.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Overrides(pub BTreeMap<String, f64>);

impl Overrides {
    /// Every setting at its default.
    pub const NONE: &Self = &Self(BTreeMap::new());

    /// Checks a user's values against a problem's settings. A value that is the default changes
    /// nothing, and is left out.
    pub fn checked(given: &BTreeMap<String, f64>, table: &[Setting]) -> Result<Self, String> {
        let mut changed = BTreeMap::new();
        for (name, &value) in given {
            let setting = table.iter().find(|setting| setting.name == name).ok_or_else(|| {
                let hint = did_you_mean(name, table.iter().map(|setting| setting.name));
                format!("there is no setting {:?}{hint}", clip(name))
            })?;
            setting.check(value)?;
            if value != setting.default {
                changed.insert(name.clone(), value);
            }
        }
        Ok(Self(changed))
    }

    /// Whether every setting is at its default.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value that a search should use. It is always in range: overrides are checked when they
    /// are submitted, and one that has slipped past that check gives way to the default.
    pub fn value(&self, setting: &Setting) -> f64 {
        let changed = self.0.get(setting.name).copied();
        changed.filter(|&value| setting.check(value).is_ok()).unwrap_or(setting.default)
    }
}

/// Declares a struct of tunable numbers, with a row of its table for each field.
///
/// The first line of a field's comment is its help, and any further lines give the reasons. The
/// struct gets `new(&Overrides)`, `default()` and `table()`.
///
/// ```text
/// settings! {
///     /// How chains are built.
///     pub struct ChainSettings in chain {
///         /// The most pieces in a chain.
///         longest: usize = 12, 1..=1000;
///     }
/// }
/// ```
///
/// That field is the setting `chain.longest`. A struct may instead hold several groups, each
/// written as `chain: ChainSettings { … }`.
#[macro_export]
macro_rules! settings {
    (
        $(#[$about:meta])*
        $visibility:vis struct $name:ident in $group:ident {$(
            #[doc = $help:literal]
            $(#[doc = $reason:literal])*
            $field:ident: $type:ty = $default:literal, $least:literal..=$most:literal;
        )+}
    ) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        $visibility struct $name {$(
            #[doc = $help]
            $(#[doc = $reason])*
            pub $field: $type,
        )+}

        impl $name {
            const ROWS: [$crate::Setting; [$($help),+].len()] = [$($crate::Setting::new(
                concat!(stringify!($group), ".", stringify!($field)),
                $help.trim_ascii(),
                $default as $type as f64,
                ($least as $type as f64)..=($most as $type as f64),
                0.5 as $type == 0 as $type,
            )),+];

            /// The defaults, with a user's changes.
            pub fn new(overrides: &$crate::Overrides) -> Self {
                let [$($field),+] = &Self::ROWS;
                Self { $($field: overrides.value($field) as $type),+ }
            }

            /// The name, default, range and help of each field.
            pub fn table() -> Vec<$crate::Setting> {
                Self::ROWS.into()
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default),+ }
            }
        }
    };
    (
        $(#[$about:meta])*
        $visibility:vis struct $name:ident {$(
            $(#[$about_group:meta])*
            $group:ident: $type:ident { $($fields:tt)+ }
        )+}
    ) => {
        $($crate::settings! {
            $(#[$about_group])*
            $visibility struct $type in $group { $($fields)+ }
        })+

        $(#[$about])*
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        $visibility struct $name {$(
            $(#[$about_group])*
            pub $group: $type,
        )+}

        impl $name {
            /// The defaults, with a user's changes.
            pub fn new(overrides: &$crate::Overrides) -> Self {
                Self { $($group: $type::new(overrides)),+ }
            }

            /// The name, default, range and help of each field of each group.
            pub fn table() -> Vec<$crate::Setting> {
                [$($type::table()),+].concat()
            }
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    settings! {
        struct Toy {
            chain: Chain {
                /// The most pieces in a chain.
                /// Longer ones mostly fail.
                longest: usize = 12, 1..=1000;
                /// The share of the moves that are chains.
                share: f64 = 0.5, 0.0..=1.0;
            }
        }
    }

    #[test]
    fn a_table_has_a_row_for_each_field_with_the_first_line_of_its_comment() {
        let (name, help) = ("chain.longest", "The most pieces in a chain.");
        let row = Setting { name, help, default: 12.0, least: 1.0, most: 1000.0, is_whole: true };
        assert_eq!((Toy::table()[0], Toy::table()[1].is_whole), (row, false));
    }

    #[test]
    fn an_override_changes_its_own_field_and_only_within_its_range() {
        let longest = |value| Toy::new(&Overrides([("chain.longest".into(), value)].into())).chain;
        assert_eq!(longest(1000.0), Chain { longest: 1000, share: 0.5 });
        for refused in [0.0, 1001.0, 2.5, f64::NAN, f64::INFINITY] {
            assert!(Toy::table()[0].check(refused).is_err(), "{refused}");
            assert_eq!(longest(refused), Toy::default().chain, "{refused}");
        }
    }
}
