name: TestLink for PHP
description: Keeps PHP methods and their Pest or PHPUnit tests linked. Checks the links, pairs placeholders, syncs and prunes.
branding:
  icon: link
  color: blue

inputs:
  mode:
    description: What to do. One of validate, pair, sync, fix (pair, then sync, as one change), discover or report.
    default: validate
  strict:
    description: Fail on warnings too, such as a placeholder. In a mode that writes, on those that remain in what will be merged.
    default: 'false'
  only-new:
    description: Annotate and fail on only the findings that the base does not have.
    default: 'false'
  require-links:
    description: Fail on each added or changed public method that has no linked test.
    default: 'false'
  require-tests:
    description: Fail on each added or changed public method for which no test is found, linked or not.
    default: 'false'
  coverage:
    description: Clover or Cobertura reports that say which methods ran, one a line, relative to working-directory.
  working-directory:
    description: Where to look for the project, relative to the workspace.
    default: .
  path:
    description: A file or folder. Only the placeholders and links whose method or test is in it count.
  exclude:
    description: Globs of files to leave out, one a line, relative to the project's root. They add to those in composer.json.
  placeholder:
    description: In the modes pair and fix, resolve only this placeholder, such as '@checkout'.
  discover:
    description: In the mode fix, also link the tests that the pull request or push adds.
    default: 'false'
  prune:
    description: In the modes sync and fix, remove duplicates and links to what is provably gone. Needs force.
    default: 'false'
  force:
    description: Confirms prune. It never forces a push.
    default: 'false'
  style:
    description: How links are written. One of attributes or comments. If not given, as composer.json says, or else attributes.
  link-only:
    description: In the modes sync, fix and discover, write links rather than linksAndCovers. If not given, as composer.json says, or else false.
  see-tags:
    description: In the modes sync and fix, also write @see tags. With auto, as composer.json says, or else unless the project's formatter would import their classes.
    default: auto
  dry-run:
    description: Show the fix in the job summary, but write and deliver nothing.
    default: 'false'
  deliver:
    description: Where a fix goes. One of auto, commit, pull-request, suggest or none (only write the files).
    default: auto
  comment:
    description: Keep one comment on the pull request up to date. It is made only when there is something to do, such as a changed method with no test.
    default: 'false'
  token:
    description: The token for check runs, comments, reviews and reading.
    default: ${{ github.token }}
  push-token:
    description: The token for commits and pull requests; token if not given. With an App's token, other workflows start on the fix without approval.
  check-name:
    description: The name of the check run that carries the annotations; "TestLink (MODE)" if not given, or "TestLink (MODE, FOLDER)" for a part of the repository. Keep it different from the job's name.
  commit-message:
    description: The message of the fix commit. Its first line is also the pull request's title. Each mode has a default.
  branch:
    description: The branch of the pull request that carries a fix; testlink/MODE/BASE if not given.
  labels:
    description: Labels for a new pull request, separated by commas or lines.

outputs:
  valid:
    description: Whether the step passed, as true or false.
  errors:
    description: How many errors remain.
  warnings:
    description: How many warnings remain.
  placeholders:
    description: How many distinct placeholders remain.
  links:
    description: How many distinct pairs of a method and a test are linked.
  changed-files:
    description: How many checked-out files the fix changes.
  commit-sha:
    description: The commit that holds the fix, if one was pushed.
  pull-request-number:
    description: The number of the open pull request that carries the fix, if there is one.
  pull-request-url:
    description: The address of that pull request.
  report-path:
    description: The path of the JSON report, outside the checkout.
  affected-tests:
    description: A JSON array of the test files to run first, relative to the project's root. They are edited, linked to the change, or reach it through calls and requests.
  files-without-tests:
    description: A JSON array of the changed files from which no test was found, relative to the project's root. Unless it is empty, run the whole suite.

runs:
  using: node24
  main: dist/action/index.js
