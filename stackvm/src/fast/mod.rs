//! The fast engine.

pub(crate) fn run(_: &mut crate::reference::Processor) -> crate::error::Outcome {
    Ok(())
}
