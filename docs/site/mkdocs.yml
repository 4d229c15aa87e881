site_name: truedigits
site_description: Multiprecision numbers with proven error bounds, for C++20
docs_dir: ..
site_dir: ../../build/docs
use_directory_urls: false # so that the links work from disk
strict: true
hooks: [hooks.py]
extra_css: [site/style.css]
extra:
  generator: false

theme:
  name: material
  font: false # nothing comes from the network
  favicon: site/logo.svg
  logo: site/logo.svg
  features: [navigation.top, search.highlight]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: {icon: material/weather-night, name: Dark colours}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: {icon: material/weather-sunny, name: Light colours}

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

# hooks.py lists the pages that a * stands for, and writes try.md.
nav:
  - Which tool for which job: index.md
  - Try it: try.md
  - Tutorial: tutorial.md
  - Installing: installing.md
  - The precision model: precision.md
  - Index of functions: functions.md
  - Numbers:
      - Decimal: reference/decimal.md
      - Real and evaluate: reference/evaluate.md
      - Complex: reference/complex.md
      - Float: reference/float.md
      - Rational: reference/rational.md
      - Sums of square roots: reference/surd.md
      - Factorizations: reference/ifactor.md
  - Functions:
      - Signatures: reference/signatures.md
      - Constants: reference/constants.md
      - Elementary functions: reference/elementary.md
      - Gamma and zeta: reference/special.md
      - More special functions: reference/special/*.md
      - Bernoulli numbers: reference/bernoulli.md
      - Primes: reference/prime.md
      - Wigner symbols: reference/wigner3j.md
  - Solvers: reference/solvers.md
  - Programs:
      - The calculator: calculator.md
      - The wigner program: wigner-program.md
      - The web page: web.md
  - In your code:
      - Errors: reference/errors.md
      - Formats, Boost and Eigen: reference/adapters.md
      - Functions by name: reference/registry.md
      - Limits: limits.md
      - Performance: performance.md
  - Coming from:
      - Boost.Multiprecision: from-boost.md
      - mpmath: from-mpmath.md
      - Arb: from-arb.md
      - Mathar's Java library: from-java.md
      - Version 0.1: upgrading.md
  - Inside:
      - Architecture: architecture.md
      - Methods and bounds: algorithms/*.md
  - Bibliography: bibliography.md
