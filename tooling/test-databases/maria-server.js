const { execFile } = require('node:child_process')
const { randomUUID } = require('node:crypto')
const { mkdtempSync, rmSync } = require('node:fs')
const { tmpdir, userInfo } = require('node:os')
const path = require('node:path')
const { promisify } = require('node:util')
const { findProgram } = require('@x/test-kit/find-program')
const { freePort } = require('./free-port')
const { startProcess } = require('./server-process')

async function runSql(url, sql) {
  const connection = await require('mariadb').createConnection(`${url}?multipleStatements=true`)
  return connection.query(sql).finally(() => connection.end())
}

/** Starts a throwaway MariaDB, with the case-blind collation that most servers have. */
exports.startMaria = async function startMaria() {
  const folder = mkdtempSync(path.join(tmpdir(), 'x-maria-'))
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=32M',
  ]
  await promisify(execFile)(findProgram('mariadb-install-db'), [
    ...common,
    '--auth-root-authentication-method=normal',
    '--skip-test-db',
  ])

  const port = await freePort()
  const url = `mariadb://root@127.0.0.1:${port}/mysql`
  const args = [
    ...common,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${folder}/socket`,
    '--character-set-server=utf8mb4',
    '--innodb-flush-log-at-trx-commit=0',
  ]
  const { child, exited } = await startProcess(findProgram('mariadbd'), args, () => runSql(url, 'SELECT 1'))
  async function stop() {
    child.kill('SIGKILL')
    await exited
    rmSync(folder, { recursive: true, force: true })
  }
  return { url, stop }
}

exports.createMariaDatabase = async function createMariaDatabase(serverUrl = process.env.TEST_MARIA_URL) {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await runSql(serverUrl, `CREATE DATABASE ${name}`)
  const url = new URL(name, serverUrl).href
  return { url, runSql: (sql) => runSql(url, sql) }
}
