# Chapter paths are relative to nbs/, where this file is linked. Build with `python -m tools.book`.
project:
  type: book
  output-dir: _book

execute:
  enabled: false

format:
  html:
    theme: cosmo
    toc: true
    number-sections: false

book:
  title: gasnb
  subtitle: Filling the gaps in time-series panels, with honest uncertainty
  search: true
  page-navigation: true
  chapters:
    - part: Panels
      chapters:
        - panel/panel.ipynb
        - panel/dates.ipynb
        - panel/hierarchy.ipynb
        - panel/real_data.ipynb
        - panel/credit_curves.ipynb
        - datasets.ipynb
    - part: Pictures
      chapters:
        - plots/gaps.ipynb
        - plots/fan.ipynb
        - plots/style.ipynb
    - part: Foundations
      chapters:
        - core/results.ipynb
        - core/storage.ipynb
        - core/encoding.ipynb
        - core/transforms.ipynb
        - core/optimise.ipynb
        - core/parallel.ipynb
        - core/kernel.ipynb
        - core/arrays.ipynb
        - core/errors.ipynb
        - api.ipynb
