-- Loads a Lua solution and answers requests about it. ../session.ts describes the protocol.
-- A request is a Lua table, and a reply is JSON.
-- luacheck: std max, globals arg io.stdin os.exit WEEKLY_DATA

local path, marker = arg[1], arg[2]
local requests, replies = io.stdin, io.stdout
local functions = {}
local Exit = {}

-- The solution's own names become globals, and may replace any of these.
local assert, error, getmetatable, load = assert, error, getmetatable, loadstring or load
local next, pairs, pcall, setmetatable, tostring, type = next, pairs, pcall, setmetatable, tostring, type
local clock, concat, getinfo, sort = os.clock, table.concat, debug.getinfo, table.sort
local select, unpack, numberType = select, table.unpack or unpack, math.type or type

local function pack(...) return { n = select("#", ...), ... } end

local function quoted(text)
  return '"' .. text:gsub('[%c"\\]', function(character) return ("\\u%04x"):format(character:byte()) end) .. '"'
end

local function json(value, depth)
  if value == nil then return "null" end
  if type(value) == "boolean" then return tostring(value) end
  if type(value) == "number" and numberType(value) ~= "integer" then return quoted(("%.17g"):format(value)) end
  if type(value) ~= "table" or depth > 20 then return quoted(tostring(value)) end
  local parts = {}
  if #value > 0 or next(value) == nil then
    for at = 1, #value do parts[at] = json(value[at], depth + 1) end
    return "[" .. concat(parts, ",") .. "]"
  end
  for key, item in pairs(value) do parts[#parts + 1] = quoted(tostring(key)) .. ":" .. json(item, depth + 1) end
  sort(parts)
  return "{" .. concat(parts, ",") .. "}"
end

local function readSource()
  local file = assert(io.open(path, "rb"))
  local source = file:read("*a")
  file:close()
  return source
end

local function compile(source)
  return assert(load((source:gsub("^\239\187\191", ""):gsub("^#[^\n]*", "")), "@" .. path))
end

-- Top-level locals cannot be reached from outside, so they are made globals.
local function withoutLocals(source)
  return (("\n" .. source)
    :gsub("\nlocal%s+function", "\nfunction")
    :gsub("\nlocal +([%w_, ]+=)", "\n%1")
    :sub(2))
end

local function onlyDefinitions(source)
  local definitions = {}
  for text in ("\n" .. source):gmatch("\nfunction.-\nend") do definitions[#definitions + 1] = text end
  return concat(definitions)
end

local function collect(scope, prefix)
  for name, value in pairs(scope) do
    if type(value) == "function" and getinfo(value, "S").source == "@" .. path then
      if not tostring(name):find("^[Tt]est") then functions[prefix .. tostring(name)] = value end
    elseif type(value) == "table" and scope == _G and value ~= _G and not name:find("^[Tt]est") then
      collect(value, name .. ".")
    end
  end
end

local function loadFile(source, depth)
  compile(source)
  if depth == "syntax" then return "{}" end
  source = withoutLocals(source)
  local finished, problem = pcall(compile(depth == "definitions" and onlyDefinitions(source) or source))
  collect(_G, "")
  if next(functions) == nil and tostring(problem):find("module '.*' not found") then error(problem, 0) end
  local names = {}
  for name in pairs(functions) do names[#names + 1] = name end
  return ('{"functions":%s,"endedEarly":%s}'):format(json(names, 0), tostring(not finished))
end

local function call(request)
  local args = request.args
  if request.variable then args[#args + 1] = _G[request.variable] end
  local started = clock()
  local results = pack(functions[request.call](unpack(args)))
  local seconds = clock() - started
  local values = {}
  for at = 1, results.n do values[at] = json(results[at], 0) end
  return ('{"values":[%s],"cpuSeconds":%f}'):format(concat(values, ","), seconds)
end

local function answer(request)
  if request.load then return loadFile(request.source or readSource(), request.load) end
  if request.call then return call(request) end
  WEEKLY_DATA = request.data
  compile(request.source)()
  return "{}"
end

arg = { [0] = path }
io.stdin = io.tmpfile()
io.input(io.stdin)
package.path = (path:match(".*[/\\]") or "") .. "?.lua;" .. package.path
os.exit = function(code)
  error(setmetatable({ code = type(code) == "number" and code or code == false and 1 or 0 }, Exit))
end

for line in requests:lines() do
  local ok, reply = pcall(answer, load("return " .. line)())
  if not ok then
    reply = getmetatable(reply) == Exit and ('{"code":%d}'):format(reply.code) or json({ error = tostring(reply) }, 0)
  end
  replies:write(marker, reply, "\n")
  replies:flush()
end
