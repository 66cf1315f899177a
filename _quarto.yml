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
        - score/hierarchical/sampling.ipynb
        - score/hierarchical/targets.ipynb
        - score/hierarchical/estimation.ipynb
        - score/hierarchical/bands.ipynb
        - score/hierarchical/replicas.ipynb
        - score/hierarchical/synthetic.ipynb
        - score/hierarchical/model.ipynb
        - score/hierarchical/results.ipynb
        - score/hierarchical/correction.ipynb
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
        - score/gaps.ipynb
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
        - kalman/factor/slopes.ipynb
        - kalman/factor/problem.ipynb
        - kalman/factor/em.ipynb
        - kalman/factor/quasi_newton.ipynb
        - kalman/factor/estimation.ipynb
        - kalman/factor/model.ipynb
    - part: "The bridge"
      chapters:
        - kalman/bridge/model.ipynb
        - kalman/bridge/result.ipynb
        - kalman/bridge/solver.ipynb
        - kalman/bridge/process.ipynb
        - kalman/bridge/filter.ipynb
        - kalman/bridge/covariance.ipynb
        - kalman/bridge/terms.ipynb
        - kalman/bridge/steps.ipynb
        - kalman/bridge/learning.ipynb
        - kalman/bridge/blocks.ipynb
        - kalman/autoregression.ipynb
        - kalman/following.ipynb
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
        - imputation/options.ipynb
        - imputation/distribution.ipynb
        - imputation/screen.ipynb
        - imputation/scarcity.ipynb
        - imputation/trials/plan.ipynb
        - imputation/trials/cells.ipynb
        - imputation/trials/folds.ipynb
        - imputation/kinds/kind.ipynb
        - imputation/kinds/choosing.ipynb
        - imputation/kinds/bounds.ipynb
        - imputation/kinds/floors.ipynb
        - imputation/kinds/rounding.ipynb
        - imputation/patterns/seasons.ipynb
        - imputation/patterns/shifts.ipynb
        - imputation/candidates/catalogue.ipynb
        - imputation/candidates/kriging.ipynb
        - imputation/candidates/regression.ipynb
        - imputation/candidates/network.ipynb
        - imputation/weighing.ipynb
        - imputation/bands/student.ipynb
        - imputation/bands/calibration.ipynb
        - imputation/bands/tails.ipynb
        - imputation/validation.ipynb
        - imputation/proxy.ipynb
        - imputation/evidence.ipynb
        - imputation/draws/paths.ipynb
        - imputation/draws/noise.ipynb
        - imputation/draws/proxies.ipynb
        - imputation/draws/testing.ipynb
        - imputation/extending.ipynb
        - imputation/forward/block.ipynb
        - imputation/forward/blend.ipynb
        - imputation/forward/learning.ipynb
        - imputation/forward/record.ipynb
        - imputation/pooling.ipynb
    - part: "Penalised models"
      chapters:
        - penalised/elastic_net.ipynb
        - penalised/causality.ipynb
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
        - cli/index.ipynb
        - panel/revisions.ipynb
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
        - datasets/index.ipynb
        - panel/panel.ipynb
        - panel/types.ipynb
        - panel/checks.ipynb
        - panel/labels.ipynb
        - panel/dates.ipynb
        - panel/dummies.ipynb
        - spelling/dates.ipynb
        - spelling/numbers.ipynb
        - plots/style.ipynb
        - plots/gaps.ipynb
        - plots/fan.ipynb
        - plots/filled.ipynb
        - plots/calibration.ipynb
        - plots/diagnostics.ipynb
        - plots/decomposition.ipynb
        - plots/surface.ipynb
    - part: "Reference: reading and writing files"
      chapters:
        - files/cells.ipynb
        - files/text.ipynb
        - files/sheets.ipynb
        - panel/layout/reading.ipynb
        - panel/layout/sheet.ipynb
        - panel/layout/options.ipynb
        - panel/layout/words.ipynb
        - panel/layout/escapes.ipynb
        - panel/layout/axis.ipynb
        - panel/layout/dates.ipynb
        - panel/layout/rows.ipynb
        - panel/layout/header.ipynb
        - panel/layout/table.ipynb
        - panel/layout/columns.ipynb
        - panel/layout/values.ipynb
        - files/series.ipynb
        - files/wide.ipynb
        - files/across.ipynb
        - panel/long/naming.ipynb
        - panel/long/roles.ipynb
        - panel/long/pivot.ipynb
        - panel/long_frames.ipynb
        - files/labels.ipynb
        - files/write.ipynb
        - cli/arguments.ipynb
        - cli/messages.ipynb
        - cli/folder.ipynb
        - cli/outputs.ipynb
        - cli/commands.ipynb
    - part: "Reference: inside the fill"
      chapters:
        - imputation/models.ipynb
        - imputation/trials/methods.ipynb
        - imputation/trials/run.ipynb
        - imputation/kinds/catalogue.ipynb
        - imputation/kinds/units.ipynb
        - imputation/patterns/offset.ipynb
        - imputation/candidates/candidate.ipynb
        - imputation/candidates/interpolation.ipynb
        - imputation/candidates/bridge.ipynb
        - imputation/candidates/factor.ipynb
        - imputation/candidates/slopes.ipynb
        - imputation/candidates/links.ipynb
        - imputation/stacking.ipynb
        - imputation/bands/fitting.ipynb
        - imputation/grid.ipynb
        - imputation/assembly.ipynb
        - imputation/machinery.ipynb
        - imputation/views.ipynb
        - imputation/draws/panels.ipynb
        - imputation/forward/masks.ipynb
        - imputation/summary.ipynb
        - imputation/sketch.ipynb
    - part: "Reference: inside the models"
      chapters:
        - score/hierarchical/options.ipynb
        - score/hierarchical/parameters.ipynb
        - score/hierarchical/system.ipynb
        - score/hierarchical/search.ipynb
        - score/hierarchical/fitted.ipynb
        - score/hierarchical/scenarios.ipynb
        - score/hierarchical/inner.ipynb
        - score/hierarchical/steps.ipynb
        - score/hierarchical/solver.ipynb
        - score/hierarchical/patterns.ipynb
        - score/hierarchical/adjoint.ipynb
        - score/hierarchical/shocks.ipynb
        - score/hierarchical/matching.ipynb
        - score/densities/catalogue.ipynb
        - score/borrowing.ipynb
        - score/scaling.ipynb
        - score/gradient.ipynb
        - score/simulation.ipynb
        - score/search.ipynb
        - score/estimation.ipynb
        - score/starts.ipynb
        - score/inputs.ipynb
        - score/outputs.ipynb
        - score/fit.ipynb
        - score/covariance/targets.ipynb
        - score/covariance/system.ipynb
        - score/covariance/simulation.ipynb
        - score/covariance/fit.ipynb
        - score/checks.ipynb
        - kalman/stationary.ipynb
        - kalman/diffuse.ipynb
        - kalman/matrices.ipynb
        - kalman/factor/collapse.ipynb
        - kalman/factor/pieces.ipynb
        - kalman/factor/terms.ipynb
        - kalman/factor/gaps.ipynb
        - kalman/factor/rotation.ipynb
        - kalman/factor/layout.ipynb
        - kalman/factor/result.ipynb
        - kalman/bridge/parameters.ipynb
        - jackknife/models.ipynb
        - penalised/options.ipynb
        - penalised/units.ipynb
        - penalised/parameters.ipynb
        - penalised/result.ipynb
        - penalised/vector.ipynb
        - penalised/band.ipynb
        - penalised/precision.ipynb
        - penalised/survey.ipynb
        - penalised/states.ipynb
        - penalised/cycle_system.ipynb
        - penalised/structure.ipynb
        - penalised/forest.ipynb
        - penalised/checks.ipynb
        - linalg/banded.ipynb
        - linalg/elimination.ipynb
        - linalg/sparse_blocks.ipynb
        - linalg/far_covariances.ipynb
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
        - core/names.ipynb
        - core/errors.ipynb
        - core/cautions.ipynb
        - core/folders.ipynb
        - core/registry.ipynb
        - core/encoding.ipynb
        - core/decoding.ipynb
        - loading/load.ipynb
        - loading/records.ipynb
        - loading/format_1.ipynb
        - loading/saved_files.ipynb
        - moved.ipynb
        - guide/contributing.ipynb
        - guide/bibliography.ipynb
