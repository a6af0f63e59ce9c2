// As much of ClickHouse's HTTP interface as the tests need, on loopback, in front of its engine as a library.
// node chdb_server.js CHDB_FOLDER HTTP_PORT HTTPS_PORT CERTIFICATE_STEM PASSWORD, in the folder for its data.
"use strict";

const fs = require("fs");
const http = require("http");
const https = require("https");
const path = require("path");

process.env.TZ = "Asia/Tokyo";
const [chdbFolder, httpPort, httpsPort, certificate, password] = process.argv.slice(2);
const { Session } = require(chdbFolder);

const readonlyOfUser = new Map([["analyst", 0], ["viewer", 1], ["reader", 2]]);
const notSettings = ["database", "query_id", "wait_end_of_query", "buffer_size"];

// A shard at the engine's own port is read within the process, so nothing listens there or connects to it.
fs.writeFileSync("chdb.xml", `<clickhouse><tcp_port>${httpPort}</tcp_port><remote_servers><pair><shard><replica>
    <host>127.0.0.1</host><port>${httpPort}</port></replica></shard></pair></remote_servers></clickhouse>`);
const connect = () => new Session(path.resolve("data"), { connectionArgs: ["--config-file=chdb.xml"] });
// The engine runs while a session is open.
connect();

const quoted = (text, mark) => mark + text.replace(/[\\'`]/g, "\\$&") + mark;

/** The library takes only UTF-8, and other bytes mean the same when escaped, in both SQL and TabSeparated. */
const escaped = (bytes) =>
    bytes.toString("latin1").replace(/[\x80-\xff]/g, (byte) => "\\x" + byte.charCodeAt(0).toString(16));

async function answer(request, body) {
    const login = Buffer.from((request.headers.authorization ?? "").slice("Basic ".length), "base64").toString();
    const user = login.split(":")[0];
    if (!readonlyOfUser.has(user) || login !== `${user}:${password}`)
        return [403, "Code: 516. DB::Exception: Authentication failed."];

    const parameters = new URL(request.url, "http://localhost").searchParams;
    const settings = [...parameters].filter(([name]) => !notSettings.includes(name));
    const session = connect();
    try {
        session.query(`USE ${quoted(parameters.get("database") ?? "default", "`")}`);
        session.query(`SET readonly = ${readonlyOfUser.get(user)}`);
        if (settings.length > 0)
            session.query("SET " + settings.map(([name, value]) => `${name} = ${quoted(value, "'")}`).join(", "));
        const result = await session.queryAsync(escaped(body), { format: "TabSeparated" });
        return [200, Buffer.from(result.bytes())];
    } catch (error) {
        return [500, error.message];
    } finally {
        session.close();
    }
}

function serve(request, response) {
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", async () => {
        const [status, body] = await answer(request, Buffer.concat(chunks));
        response.statusCode = status;
        response.end(body);
    });
}

const tls = { cert: fs.readFileSync(`${certificate}.crt`), key: fs.readFileSync(`${certificate}.key`) };
https.createServer(tls, serve).listen(Number(httpsPort), "127.0.0.1");
http.createServer(serve).listen(Number(httpPort), "127.0.0.1");
