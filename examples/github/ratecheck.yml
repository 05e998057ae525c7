# Copy this to .github/workflows/. docs/ci.md explains it.
name: ratecheck
on: [push, pull_request]
jobs:
  ratecheck:
    runs-on: ubuntu-24.04
    permissions:
      actions: read
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@v5
      - run: sudo apt-get update && sudo apt-get install -y ./tools/ratecheck_*.deb
      - name: Review the filing
        run: |
          status=0
          ratecheck check filing --baseline baseline.json -o findings.xlsx > report.txt 2>&1 ||
            status=$?
          cat report.txt
          # Indented, so that nothing in the filing's text is taken for Markdown.
          head -c 900000 report.txt | sed 's/^/    /' >> "$GITHUB_STEP_SUMMARY"
          exit "$status"
      - name: List the alerts
        id: alerts
        if: ${{ !cancelled() }}
        run: |
          ratecheck check filing --baseline baseline.json --format sarif > all.sarif ||
            [ $? -eq 1 ]
          jq '.runs[].results |= map(select(any(.suppressions[]?; .status == "accepted") | not))' \
            all.sarif > ratecheck.sarif
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && steps.alerts.outcome == 'success' }}
        with:
          sarif_file: ratecheck.sarif
      - uses: actions/upload-artifact@v5
        if: ${{ !cancelled() }}
        with:
          name: findings
          path: findings.xlsx
