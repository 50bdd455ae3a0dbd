//! An instance as a workbook to edit.

use slotwright_common::Loss;
use slotwright_report::{book_as_csv, book_as_xlsx};

use crate::{Error, Instance};

/// A school from FET or XHSTT as a workbook, with the rules that the workbook does not say as they are.
#[derive(Clone, Debug)]
pub struct Conversion(slotwright_common::Conversion);

impl Instance {
    /// Converts a school from FET or XHSTT to a workbook. Show the [losses](Conversion::losses) to the user.
    pub fn to_workbook(&self) -> Result<Conversion, Error> {
        let refusal = |cause: String| Error::Usage(format!("{}: {cause}", self.path.display()));
        if self.is_workbook {
            return Err(refusal("is a workbook already".into()));
        }
        self.inner.workbook().map(Conversion).map_err(refusal)
    }
}

impl Conversion {
    /// The rules that are left out or have become stricter.
    pub fn losses(&self) -> &[Loss] {
        &self.0.losses
    }

    /// The workbook as an `.xlsx` file.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, Error> {
        book_as_xlsx(&self.0.book).map_err(Error::Failed)
    }

    /// The workbook as CSV files, each with its name.
    pub fn to_sheets(&self) -> Result<Vec<(String, Vec<u8>)>, Error> {
        book_as_csv(&self.0.book).map_err(Error::Failed)
    }
}
