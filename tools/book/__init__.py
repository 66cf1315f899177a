"The book's builder. `python -m tools.book` runs it."
