"""The jobs that users run, put together from the stages of the pipeline."""
