# Chapter paths are relative to nbs/, where this file is linked. Build with `python -m tools.book`.
# A part is in the textbook if its name starts "Part ", in the internals if it starts "Internals: ", and else for look-up.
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
  sidebar:
    collapse-level: 1
  chapters:
    - index.ipynb
    - part: "Part I. Gaps"
      chapters:
        - chapters/01_tour.ipynb
        - chapters/02_why_gaps.ipynb
    - part: "Part III. Scores"
      chapters:
        - chapters/08_score_at_a_gap.ipynb
    - part: "How-to guides"
      chapters:
        - guide/choosing.ipynb
        - guide/risk.ipynb
        - guide/sensors.ipynb
        - guide/kinds.ipynb
        - guide/known.ipynb
        - guide/nowcast.ipynb
        - files/read.ipynb
        - cli/index.ipynb
        - imputation/inspection.ipynb
        - imputation/report.ipynb
        - panel/revisions.ipynb
        - core/storage.ipynb
        - imputation/transformer.ipynb
        - core/cluster.ipynb
    - part: "Further models"
      chapters:
        - score/ready_made.ipynb
        - score/covariance/model.ipynb
        - score/hierarchical/counts.ipynb
        - penalised/var.ipynb
        - penalised/vma.ipynb
        - penalised/trend_cycle.ipynb
        - penalised/trees.ipynb
        - penalised/grouped.ipynb
    - part: "For the teacher"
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
    - part: "Replications"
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
    - part: "Reference"
      chapters:
        - api.ipynb
        - reference/filling.ipynb
        - reference/data.ipynb
        - reference/datasets.ipynb
        - reference/state_space.ipynb
        - reference/factors.ipynb
        - reference/scores.ipynb
        - reference/covariances.ipynb
        - reference/hierarchies.ipynb
        - reference/tuning.ipynb
        - reference/autoregressions.ipynb
        - reference/cycles.ipynb
    - part: "Appendices"
      chapters:
        - guide/notation.ipynb
        - guide/limits.ipynb
        - guide/performance.md
        - guide/bibliography.ipynb
        - datasets/real.ipynb
    - part: "Internals: Start here"
      chapters:
        - guide/contributing.ipynb
        - moved.ipynb
    - part: "Internals: The default fill"
      chapters:
        - imputation/impute.ipynb
        - imputation/result.ipynb
        - imputation/options.ipynb
        - imputation/distribution.ipynb
        - imputation/screen.ipynb
        - imputation/scarcity.ipynb
        - imputation/boosting.ipynb
        - imputation/neighbourhood.ipynb
        - imputation/weighing.ipynb
        - imputation/validation.ipynb
        - imputation/proxy.ipynb
        - imputation/evidence.ipynb
        - imputation/extending.ipynb
        - imputation/pooling.ipynb
        - imputation/compare.ipynb
        - imputation/awkward.ipynb
        - imputation/sweep.ipynb
        - imputation/models.ipynb
        - imputation/joined.ipynb
        - imputation/in_parts.ipynb
        - imputation/stacking.ipynb
        - imputation/grid.ipynb
        - imputation/assembly.ipynb
        - imputation/machinery.ipynb
        - imputation/views.ipynb
        - imputation/summary.ipynb
        - imputation/sketch.ipynb
    - part: "Internals: Kinds and calendars"
      chapters:
        - imputation/kinds/kind.ipynb
        - imputation/kinds/limited.ipynb
        - imputation/kinds/coding.ipynb
        - imputation/kinds/angle.ipynb
        - imputation/kinds/category.ipynb
        - imputation/kinds/cumulative.ipynb
        - imputation/kinds/detecting.ipynb
        - imputation/kinds/censoring.ipynb
        - imputation/kinds/choosing.ipynb
        - imputation/kinds/bounds.ipynb
        - imputation/kinds/floors.ipynb
        - imputation/kinds/rounding.ipynb
        - imputation/patterns/cycles.ipynb
        - imputation/patterns/profiles.ipynb
        - imputation/patterns/waves.ipynb
        - imputation/patterns/seasons.ipynb
        - imputation/patterns/swings.ipynb
        - imputation/patterns/shifts.ipynb
        - imputation/kinds/catalogue.ipynb
        - imputation/kinds/units.ipynb
        - imputation/kinds/parts.ipynb
        - imputation/kinds/testing.ipynb
        - imputation/kinds/proxies.ipynb
        - imputation/kinds/checks.ipynb
        - imputation/patterns/offset.ipynb
    - part: "Internals: Candidates"
      chapters:
        - imputation/candidates/catalogue.ipynb
        - imputation/candidates/kriging.ipynb
        - imputation/candidates/regression.ipynb
        - imputation/candidates/network.ipynb
        - imputation/candidates/other_days.ipynb
        - imputation/candidates/low_rank.ipynb
        - imputation/candidates/bends.ipynb
        - imputation/candidates/drivers.ipynb
        - imputation/candidates/nearby.ipynb
        - imputation/candidates/pace.ipynb
        - imputation/candidates/trend.ipynb
        - imputation/correction/trees.ipynb
        - imputation/candidates/candidate.ipynb
        - imputation/candidates/interpolation.ipynb
        - imputation/candidates/bridge.ipynb
        - imputation/candidates/factor.ipynb
        - imputation/candidates/slopes.ipynb
        - imputation/candidates/links.ipynb
        - imputation/candidates/drifting.ipynb
        - imputation/correction/inputs.ipynb
        - imputation/correction/lines.ipynb
    - part: "Internals: Trials, bands and draws"
      chapters:
        - imputation/trials/plan.ipynb
        - imputation/trials/cells.ipynb
        - imputation/trials/folds.ipynb
        - imputation/bands/student.ipynb
        - imputation/bands/calibration.ipynb
        - imputation/bands/tails.ipynb
        - imputation/draws/paths.ipynb
        - imputation/draws/noise.ipynb
        - imputation/draws/proxies.ipynb
        - imputation/draws/testing.ipynb
        - imputation/trials/methods.ipynb
        - imputation/trials/run.ipynb
        - imputation/bands/fitting.ipynb
        - imputation/bands/trends.ipynb
        - imputation/draws/panels.ipynb
    - part: "Internals: New rows and causal fills"
      chapters:
        - imputation/forward/block.ipynb
        - imputation/forward/blend.ipynb
        - imputation/forward/trees.ipynb
        - imputation/forward/skips.ipynb
        - imputation/forward/learning.ipynb
        - imputation/forward/record.ipynb
        - imputation/forward/masks.ipynb
        - imputation/rows/across.ipynb
        - imputation/rows/placing.ipynb
        - imputation/rows/guessing.ipynb
        - imputation/rows/filling.ipynb
    - part: "Internals: Constraints"
      chapters:
        - imputation/constraints/stage.ipynb
        - imputation/constraints/equations.ipynb
        - imputation/constraints/facts.ipynb
        - imputation/constraints/projection.ipynb
        - imputation/constraints/narrowing.ipynb
        - imputation/constraints/cumulator.ipynb
        - imputation/constraints/splitting.ipynb
        - imputation/constraints/split_tests.ipynb
        - imputation/constraints/benchmarking.ipynb
        - imputation/constraints/truncated.ipynb
        - imputation/constraints/sampler.ipynb
        - imputation/constraints/keeping.ipynb
        - imputation/constraints/later.ipynb
        - imputation/constraints/totals.ipynb
        - imputation/constraints/figures.ipynb
        - imputation/constraints/statement.ipynb
        - imputation/constraints/masks.ipynb
        - imputation/constraints/setting.ipynb
        - imputation/constraints/starting.ipynb
        - imputation/constraints/reconciling.ipynb
        - imputation/constraints/solving.ipynb
        - imputation/constraints/outcome.ipynb
        - imputation/constraints/constrained.ipynb
        - imputation/constraints/words.ipynb
        - imputation/constraints/picture.ipynb
        - imputation/constraints/checks.ipynb
    - part: "Internals: Kalman filters"
      chapters:
        - kalman/filter.ipynb
        - kalman/smoother.ipynb
        - kalman/state_space.ipynb
        - kalman/autoregression.ipynb
        - kalman/following.ipynb
        - kalman/skipping.ipynb
        - kalman/stationary.ipynb
        - kalman/diffuse.ipynb
        - kalman/matrices.ipynb
    - part: "Internals: Factor models"
      chapters:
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
        - kalman/nowcast/figures.ipynb
        - kalman/nowcast/substitution.ipynb
        - kalman/nowcast/smoother.ipynb
        - kalman/nowcast/filter.ipynb
        - kalman/nowcast/problem.ipynb
        - kalman/nowcast/news.ipynb
        - kalman/nowcast/result.ipynb
        - kalman/factor/collapse.ipynb
        - kalman/factor/pieces.ipynb
        - kalman/factor/terms.ipynb
        - kalman/factor/gaps.ipynb
        - kalman/factor/rotation.ipynb
        - kalman/factor/layout.ipynb
        - kalman/factor/result.ipynb
        - kalman/factor/inputs.ipynb
        - kalman/nowcast/periods.ipynb
        - kalman/nowcast/vintages.ipynb
    - part: "Internals: The bridge"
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
        - kalman/bridge/parameters.ipynb
    - part: "Internals: Score-driven models"
      chapters:
        - score/filter.ipynb
        - score/densities/density.ipynb
        - score/densities/continuous.ipynb
        - score/densities/counts.ipynb
        - score/smoother.ipynb
        - score/model.ipynb
        - score/results.ipynb
        - score/gaps.ipynb
        - score/diagnostics.ipynb
        - score/covariance/filter.ipynb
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
    - part: "Internals: Hierarchical models"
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
        - panel/dummies.ipynb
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
    - part: "Internals: The jackknife"
      chapters:
        - jackknife/subsamples.ipynb
        - jackknife/estimators.ipynb
        - jackknife/search.ipynb
        - jackknife/gap_masks.ipynb
        - jackknife/models.ipynb
    - part: "Internals: Penalised models"
      chapters:
        - penalised/elastic_net.ipynb
        - penalised/causality.ipynb
        - penalised/ecm.ipynb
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
    - part: "Internals: Panels"
      chapters:
        - panel/panel.ipynb
        - datasets/simulated.ipynb
        - panel/gaps.ipynb
        - panel/calendar.ipynb
        - datasets/index.ipynb
        - panel/types.ipynb
        - panel/checks.ipynb
        - panel/labels.ipynb
        - panel/bounds.ipynb
        - panel/dates.ipynb
        - panel/positions.ipynb
        - panel/codes.ipynb
        - panel/frequencies.ipynb
        - panel/sums.ipynb
        - panel/identities.ipynb
        - panel/origin.ipynb
    - part: "Internals: Files"
      chapters:
        - files/publishers.ipynb
        - files/coded.ipynb
        - files/next_file.ipynb
        - spelling/dates.ipynb
        - spelling/numbers.ipynb
        - spelling/clocks.ipynb
        - spelling/formats.ipynb
        - spelling/flags.ipynb
        - spelling/limits.ipynb
        - spelling/formulas.ipynb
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
        - panel/layout/undated.ipynb
        - panel/layout/beside.ipynb
        - panel/layout/stacked.ipynb
        - panel/layout/short_header.ipynb
        - panel/layout/parts.ipynb
        - panel/layout/zones.ipynb
        - panel/layout/bookkeeping.ipynb
        - panel/layout/serials.ipynb
        - panel/layout/signs.ipynb
        - files/series.ipynb
        - files/wide.ipynb
        - files/across.ipynb
        - panel/long/naming.ipynb
        - panel/long/roles.ipynb
        - panel/long/pivot.ipynb
        - panel/long_frames.ipynb
        - files/labels.ipynb
        - files/limits.ipynb
        - files/limit_files.ipynb
        - files/mixed.ipynb
        - files/by_frequency.ipynb
        - files/coarse.ipynb
        - files/remedies.ipynb
        - files/write.ipynb
    - part: "Internals: Pictures"
      chapters:
        - plots/style.ipynb
        - plots/gaps.ipynb
        - plots/fan.ipynb
        - plots/filled.ipynb
        - plots/calibration.ipynb
        - plots/diagnostics.ipynb
        - plots/decomposition.ipynb
        - plots/surface.ipynb
        - plots/news.ipynb
    - part: "Internals: The command and the course"
      chapters:
        - cli/arguments.ipynb
        - cli/known.ipynb
        - cli/messages.ipynb
        - cli/folder.ipynb
        - cli/outputs.ipynb
        - cli/commands.ipynb
        - classroom/answers.ipynb
        - classroom/serve.ipynb
        - course/cells.ipynb
        - course/solutions.ipynb
    - part: "Internals: Foundations"
      chapters:
        - linalg/banded.ipynb
        - linalg/elimination.ipynb
        - linalg/sparse_blocks.ipynb
        - linalg/block_diagonal.ipynb
        - linalg/far_covariances.ipynb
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
        - core/decisions.ipynb
        - core/folders.ipynb
        - core/registry.ipynb
        - core/encoding.ipynb
        - core/decoding.ipynb
        - loading/load.ipynb
        - loading/records.ipynb
        - loading/format_1.ipynb
        - loading/saved_files.ipynb
