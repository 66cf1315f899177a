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
    - index.ipynb
    - part: "Start here"
      chapters:
        - guide/tour.ipynb
        - guide/why.ipynb
        - guide/notation.ipynb
        - datasets/real.ipynb
        - datasets/simulated.ipynb
        - panel/gaps.ipynb
    - part: "The hierarchical model"
      chapters:
        - panel/hierarchy.ipynb
        - score/hierarchical/reverting.ipynb
        - score/hierarchical/filter.ipynb
        - score/hierarchical/errors.ipynb
        - score/hierarchical/estimation.ipynb
        - score/hierarchical/bands.ipynb
        - score/hierarchical/synthetic.ipynb
        - score/hierarchical/model.ipynb
        - score/hierarchical/counts.ipynb
    - part: "Score-driven models for any density"
      chapters:
        - score/densities/density.ipynb
        - score/densities/continuous.ipynb
        - score/densities/counts.ipynb
        - score/filter.ipynb
        - score/smoother.ipynb
        - score/model.ipynb
        - score/ready_made.ipynb
        - score/results.ipynb
        - score/diagnostics.ipynb
        - score/missing.ipynb
        - score/covariance/filter.ipynb
        - score/covariance/model.ipynb
    - part: "Kalman with missing data"
      chapters:
        - kalman/filter.ipynb
        - kalman/smoother.ipynb
        - kalman/state_space.ipynb
        - kalman/factor/structure.ipynb
        - kalman/factor/formulations.ipynb
        - kalman/factor/precision.ipynb
        - kalman/factor/components.ipynb
        - kalman/factor/expectation.ipynb
        - kalman/factor/estimation.ipynb
        - kalman/factor/model.ipynb
    - part: "The bridge"
      chapters:
        - kalman/bridge/model.ipynb
        - kalman/bridge/solver.ipynb
        - kalman/bridge/filter.ipynb
        - kalman/bridge/covariance.ipynb
        - kalman/bridge/learning.ipynb
        - kalman/bridge/blocks.ipynb
    - part: "The jackknife"
      chapters:
        - jackknife/subsamples.ipynb
        - jackknife/estimators.ipynb
        - jackknife/search.ipynb
        - jackknife/gap_masks.ipynb
    - part: "The default fill"
      chapters:
        - imputation/impute.ipynb
        - imputation/result.ipynb
        - imputation/distribution.ipynb
        - imputation/options.ipynb
        - imputation/screen.ipynb
        - imputation/kinds/units.ipynb
        - imputation/kinds/floors.ipynb
        - imputation/patterns/seasons.ipynb
        - imputation/patterns/shifts.ipynb
        - imputation/candidates/catalogue.ipynb
        - imputation/candidates/kriging.ipynb
        - imputation/candidates/regression.ipynb
        - imputation/candidates/network.ipynb
        - imputation/trials/run.ipynb
        - imputation/weighing.ipynb
        - imputation/bands/calibration.ipynb
        - imputation/bands/tails.ipynb
        - imputation/validation.ipynb
        - imputation/proxy.ipynb
        - imputation/machinery.ipynb
        - imputation/pooling.ipynb
    - part: "Penalised models"
      chapters:
        - penalised/ecm.ipynb
        - penalised/var.ipynb
        - penalised/vma.ipynb
        - penalised/trend_cycle.ipynb
        - penalised/trees.ipynb
        - penalised/grouped.ipynb
    - part: "In practice"
      chapters:
        - guide/choosing.ipynb
        - guide/risk.ipynb
        - imputation/compare.ipynb
        - files/read.ipynb
        - cli.ipynb
        - imputation/report.ipynb
        - core/storage.ipynb
        - imputation/transformer.ipynb
        - core/cluster.ipynb
        - imputation/awkward.ipynb
        - imputation/sweep.ipynb
        - guide/limits.ipynb
        - guide/performance.md
    - part: "Classroom"
      chapters:
        - classroom/index.ipynb
        - classroom/weights.ipynb
        - classroom/gap.ipynb
        - classroom/smoother.ipynb
        - classroom/bands.ipynb
        - classroom/kalman.ipynb
        - classroom/jackknife.ipynb
        - classroom/fill.ipynb
        - classroom/lab.ipynb
    - part: "Replication"
      chapters:
        - replication/khanna_monte_carlo.ipynb
        - replication/khanna_yield_curve.ipynb
        - replication/khanna_panel.ipynb
        - replication/buccheri_tracking.ipynb
        - replication/buccheri_bands.ipynb
        - replication/buccheri_exact.ipynb
        - replication/buccheri_covariance.ipynb
        - replication/jungbacker_costs.ipynb
        - replication/pellegrino_jackknife.ipynb
        - replication/pellegrino_trees.ipynb
    - part: "Reference: data and pictures"
      chapters:
        - api.ipynb
        - moved.ipynb
        - datasets/index.ipynb
        - panel/panel.ipynb
        - panel/types.ipynb
        - panel/checks.ipynb
        - panel/labels.ipynb
        - panel/long_frames.ipynb
        - panel/dates.ipynb
        - files/cells.ipynb
        - files/layout.ipynb
        - files/series.ipynb
        - spelling/dates.ipynb
        - spelling/numbers.ipynb
        - files/write.ipynb
        - plots/style.ipynb
        - plots/gaps.ipynb
        - plots/fan.ipynb
        - plots/filled.ipynb
        - plots/calibration.ipynb
        - plots/diagnostics.ipynb
        - plots/decomposition.ipynb
        - plots/surface.ipynb
    - part: "Reference: inside the models"
      chapters:
        - score/hierarchical/system.ipynb
        - score/hierarchical/steps.ipynb
        - score/hierarchical/adjoint.ipynb
        - score/densities/catalogue.ipynb
        - score/estimation.ipynb
        - score/search.ipynb
        - score/covariance/targets.ipynb
        - score/checks.ipynb
        - kalman/factor/layout.ipynb
        - linalg/sparse_blocks.ipynb
        - penalised/common.ipynb
        - penalised/band.ipynb
        - penalised/cycle_system.ipynb
        - penalised/checks.ipynb
        - imputation/summary.ipynb
    - part: "Reference: foundations"
      chapters:
        - core/results.ipynb
        - core/guarded.ipynb
        - core/optimise.ipynb
        - core/transforms.ipynb
        - core/parallel.ipynb
        - core/interrupts.ipynb
        - core/kernel.ipynb
        - core/arrays.ipynb
        - core/errors.ipynb
        - core/cautions.ipynb
        - core/folders.ipynb
        - core/encoding.ipynb
        - core/saved_files.ipynb
        - guide/contributing.ipynb
        - guide/bibliography.ipynb
