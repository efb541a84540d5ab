"""The assessment report: one document model, composed by `sections`, written by `writers`."""
