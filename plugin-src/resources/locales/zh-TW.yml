# Charming Realm 的繁體中文訊息。修改後輸入 /realm admin reload 生效。請以 UTF-8 編碼儲存。
# 插件不會改寫此檔案。刪去的訊息使用內建的文字，設為 "" 的訊息不會傳送。
# 顏色：&a、&#55ff55、#55ff55，或 <green>、<gradient:red:blue> 等 MiniMessage 標籤。請保留引號。
# 大括號中的單字由插件填入。

# 傳給玩家的每則訊息都會套用此格式。
chat-line: "&8[&6領域&8]&r {message}"

words:
  comma: "、"
  none: "無"
  and-more: "{list}，另有 {count} 個"
  did-you-mean: "你要找的是 &e{suggestion}&c 嗎？"

time:
  second: "1 秒"
  seconds: "{count} 秒"
  minutes: "{count} 分鐘"
  hours: "{count} 小時"
  days: "{count} 天"

role:
  owner: "主人"
  operator: "管理員"
  member: "成員"
  visitor: "訪客"
  banned: "已封鎖"

button:
  accept: "<hover:show_text:'成為成員'>&a&l[接受]"
  decline: "<hover:show_text:'拒絕這份邀請'>&c&l[拒絕]"
  confirm: "<hover:show_text:'繼續執行'>&a&l[確認]"
  visit: "<hover:show_text:'傳送過去'>&b[前往]"
  previous: " &b[上一頁]"
  next: " &b[下一頁]"
  refund: " <hover:show_text:'把這筆錢付給玩家'>&a[退款]"
  dismiss: " <hover:show_text:'玩家已經有這筆錢'>&c[不退款]"

page:
  footer: "&7第 {page} 頁，共 {pages} 頁{previous}{next}"

usage:
  command: "<hover:show_text:'點擊填入聊天欄'>&e{words}"
  required: "<{label}>"
  optional: "[{label}]"
  line: "&c用法：{usage}"
  line-with-from: "&c用法：{usage} &7[from <主人>]"

argument:
  player: "玩家"
  realm: "主人"
  preset: "預設範本"
  role: "身分"
  right: "權限"
  page: "頁碼"
  page-or-command: "頁碼或指令"
  switch: "on 或 off"
  level: "等級"
  payment: "付款編號"
  verdict: "refund 或 dismiss"
  page-or-template: "頁碼或範本"

command:
  players-only: "&c只有玩家才能使用此指令。"
  no-permission: "&c你沒有使用 /realm {command} 的權限。"
  unknown: "&c沒有 /realm {command} 這個指令。{hint}輸入 /realm help 查看清單。"
  incomplete: "&c/realm {command} 後面需要加上其中之一：&e{words}"
  wrong-argument: "&c此處應為{expected}，而不是「{typed}」。{hint}"
  console-needs-argument: "&c主控台必須指明玩家。"
  needs-from: "&c請指明領域：在指令結尾加上 &efrom <主人>&c。"
  no-target: "&c你還沒有領域。輸入 /realm create 建立一個，或在指令結尾加上 &efrom <主人>&c。"
  failed: "&c發生錯誤，詳情請見伺服器主控台。"
  unavailable: "&c無法開啟資料庫，領域暫時無法使用。"
  stopping: "&c領域正在關閉，請稍後再試。"

help:
  title: "&6指令清單"
  entry: "{usage} &7{description}"
  help: "列出指令，或說明某個指令"
  create: "建立屬於你的世界"
  home: "前往你的領域"
  visit: "拜訪其他玩家的領域"
  leave: "離開領域"
  list: "列出你的領域和收到的邀請"
  info: "查看領域的成員和權限"
  invite: "邀請玩家成為成員"
  accept: "接受邀請"
  decline: "拒絕邀請"
  quit: "退出你加入的領域"
  promote: "將玩家的身分提升一級"
  demote: "將玩家的身分降低一級"
  remove: "移除成員或撤回邀請"
  kick: "將玩家請出領域"
  ban: "禁止玩家進入領域"
  unban: "解除封鎖"
  transfer: "將領域轉讓給一位成員"
  public: "允許任何人拜訪"
  private: "只允許成員進入"
  allow: "給予某個身分一項權限"
  deny: "收回某個身分的一項權限"
  confirm: "確認你剛才的操作"
  admin-reload: "重新讀取設定和訊息檔案"
  admin-why: "說明玩家上一次被拒絕的原因"
  admin-bypass: "以主人的身分管理所有領域"
  menu: "開啟選單"
  upgrade: "購買更大的邊界"
  border-show: "對你顯示領域邊界"
  border-hide: "對你隱藏領域邊界"
  admin-setlevel: "免費設定領域的等級"
  admin-payments: "列出待退還或存疑的款項"
  admin-settle: "退還或了結這樣的款項"
  admin-template: "檢查範本，並列出其版本、大小和問題"
  admin-create: "免費為玩家建立一個領域"
  admin-load: "載入一個領域"
  admin-unload: "移出領域中的玩家，然後儲存並卸載它"

create:
  started: "&7正在用 {preset} 建立你的領域……"
  done: "&a你的領域已建立完成。"
  in-progress: "&c你的領域仍在建立中。"
  cancelled: "&c另一個插件取消了領域的建立。"
  preset-forbidden: "&c你沒有使用預設範本 {preset} 的權限。"
  queued: "&7你排在佇列第 {place} 位。保持在線上即可保留位置。"
  queue-full: "&c建立領域的佇列已滿（上限：{limit}），請稍後再試。"
  left-queue: "&c你離開了伺服器，因此失去了佇列中的位置。"
  bar-waiting: "&e等待建立領域：佇列第 {place} 位"
  bar-working: "&a正在建立你的領域：{percent}%"
  not-opened: "&c領域已建立，但未能開啟。輸入 /realm home 重試。"
  given: "&a已為你建立了一個領域。輸入 /realm home 前往。"
  done-for: "&a已為 {player} 建立領域：{id}"
  other-in-progress: "&c正在為 {player} 建立領域。"
  other-at-limit: "&c{player} 不能再擁有更多領域。"
  started-paid: "&7正在用 {preset} 建立你的領域，花費 &f{price}&7……"

template:
  missing: "&c範本 {name} 不存在。可用的預設範本：{presets}。{hint}"
  not-folder: "&c範本 {name} 不是資料夾。壓縮檔需要先解壓縮。"
  empty: "&c範本 {name} 是空的資料夾。"
  no-level: "&c範本 {name} 缺少 level.dat，不是世界資料夾。"
  no-terrain: "&c範本 {name} 是空的：region 資料夾中沒有區塊。"
  unreadable: "&c無法讀取範本 {name}：{file}：{reason}。"
  newer: "&c範本 {name} 來自比本伺服器更新的 Minecraft（資料版本為 {found}，而非 {supported}）。"
  copy-failed: "&c無法複製範本 {name}：{file}：{reason}。"
  unusable: "&c範本 {name} 無法使用：{reason}。"
  unknown: "&c沒有範本 {name}。現有的範本：{templates}。{hint}"
  none: "&7還沒有範本。請把世界資料夾或 zip 放入 plugins/CharmingRealm/templates。"
  checking: "&7正在檢查範本……"
  title: "&6範本：共 {count} 個，{usable} 個可用"
  usable: "&a{name} &7（{version}；{size}）：可用。領域會得到 {chunks} 個區塊中的 {kept} 個，共 {copy}。"
  refused: "&c{name} &7（{version}；{size}）：&c不可用：{reason}。"
  warning: "&e  注意：{warning}。"
  version: "Minecraft {name}，資料版本 {number}"
  version-number: "資料版本 {number}"
  version-old: "Minecraft 1.8 或更早"
  version-unknown: "版本不明"
  size-unknown: "大小不明"
  spawn-in-void: "重生點（x {x}，z {z}）處沒有區塊，玩家會抵達虛空之上"
  misplaced: "有 {count} 個區塊原本屬於別的位置，區域檔案可能被改過名"
  old-level: "缺少 level.dat，已改用 level.dat_old"
  left-out: "本伺服器無法建立名為 {file} 的檔案，已將其略過"

realm:
  none-of: "&c{player} 還沒有領域。"
  gone: "&c該領域已不存在。"
  folder-missing: "&c找不到領域的資料夾 {name}。"
  unreadable: "&c無法讀取領域的資料夾 {name}：{reason}。"
  newer: "&c該領域由比本伺服器更新的 Minecraft 儲存（資料版本為 {found}，而非 {supported}）。"
  title: "{owner} 的領域"
  title-numbered: "{owner} 的 {number} 號領域"
  title-named: "{owner} 的領域「{name}」"

travel:
  no-realm: "&c你還沒有領域。輸入 /realm create 建立一個。"
  home: "&a歡迎回到你的領域。"
  arrived: "&a歡迎來到 {owner} 的領域。"
  left: "&a你已離開領域。"
  not-in-realm: "&c你不在任何領域中。"
  blocked: "&c現在無法傳送你。"
  moved-out: "&e你已不能留在 {owner} 的領域，因此被送了出來。"
  expelled: "你必須離開該領域，但無法被傳送。"
  closed: "你所在的領域已關閉。"

list:
  title: "&6你的領域"
  entry: "&f{owner} 的領域 &7（{role}）{visit}"

info:
  title: "<hover:show_text:'{id}'>&6{owner} 的領域</hover> &7（{access}）"
  created: "&7建立於：&f{time}前，預設範本為 {preset}"
  operators: "&7管理員：&f{players}"
  members: "&7成員：&f{players}"
  invited: "&7已邀請：&f{players}"
  banned: "&7已封鎖：&f{players}"
  rights: "&7{role}的權限：&f{rights}"

player:
  unknown: "&c沒有名為 {name} 的玩家來過本伺服器。{hint}"
  ambiguous: "&c{name} 可能是 {names} 中的任何一位。請依正確的大小寫輸入。"

people:
  yourself: "&c你不能對自己這樣做。"
  not-member: "&c{player} 不是 {owner} 的領域的成員。"
  is-banned: "&c{player} 已被 {owner} 的領域封鎖。請先用 /realm unban 解除封鎖。"
  full: "&c該領域的成員已滿，上限為 {limit} 人。"
  role-set: "&a{player} 在 {owner} 的領域中的身分現在是{role}。"
  role-given: "&e你在 {owner} 的領域中的身分現在是{role}。"

invite:
  sent: "&a你已邀請 {player} 加入 {owner} 的領域，邀請在 {time}內有效。"
  from-owner: "&e{owner} 邀請你加入其領域。{accept} {decline} &7（剩餘 {time}）"
  from-other: "&e{inviter} 邀請你加入 {owner} 的領域。{accept} {decline} &7（剩餘 {time}）"
  already-member: "&c{player} 已經是 {owner} 的領域的一員。"
  pending: "&c{player} 已收到邀請，但還沒有回覆。"
  too-many: "&c一個領域最多只能有 {limit} 份未回覆的邀請。可用 /realm remove 撤回。"
  withdrawn: "&a已撤回對 {player} 的邀請。"

accept:
  done: "&a你現在是 {owner} 的領域的成員了。{visit}"
  notice: "&a{player} 加入了 {owner} 的領域。"
  none: "&c你沒有這份邀請，它可能已過期或被撤回。"
  lapsed: "&c邀請人已沒有邀請權限，這份邀請已失效。"
  which: "&e你有多份邀請。請點擊其中一份，或輸入 /realm {command} <主人>。<newline>{invitations}"

decline:
  done: "&a你已拒絕加入 {owner} 的領域。"
  notice: "&e{player} 拒絕了你的邀請。"

quit:
  done: "&a你已退出 {owner} 的領域。"
  notice: "&e{player} 退出了你的領域。"
  owner: "&c主人不能退出。輸入 /realm leave 離開，或用 /realm transfer 轉讓領域。"
  not-member: "&c你不是 {owner} 的領域的成員。"
  none: "&c你沒有加入任何其他人的領域。"
  which: "&e你加入了 {owners} 的領域。請輸入 /realm quit <主人>。"

promote:
  highest: "&c{player} 已經是管理員。只有 /realm transfer 才能更換主人。"
  invite-first: "&c{player} 不是成員，也不在領域中。請用 /realm invite 邀請。"

remove:
  done: "&a已將 {player} 從 {owner} 的領域中移除。"
  notice: "&e你已不再是 {owner} 的領域的成員。"

kick:
  done: "&a已將 {player} 請出 {owner} 的領域。"
  notice: "&e你被請出了 {owner} 的領域。"
  absent: "&c{player} 不在 {owner} 的領域中。"

ban:
  done: "&a已禁止 {player} 進入 {owner} 的領域。"
  notice: "&c你已被 {owner} 的領域封鎖。"
  already: "&c{player} 早已被 {owner} 的領域封鎖。"

unban:
  done: "&a已解除 {player} 在 {owner} 的領域中的封鎖。"
  not-banned: "&c{player} 沒有被 {owner} 的領域封鎖。"

transfer:
  question: "&e這會將 {owner} 的領域永久轉讓給 {player}，{owner} 將成為管理員。"
  done: "&a{owner} 的領域現在屬於 {player}。"
  notice: "&a{owner} 的領域現在屬於你了。"
  not-member: "&c領域只能轉讓給其成員。請先邀請 {player}。"
  has-realm: "&c{player} 已經擁有一個領域。"

confirm:
  ask: "{question}<newline>&7請在 {time}內輸入 &e/realm confirm&7。{confirm}"
  nothing: "&c沒有需要確認的操作。如已逾時，請重新輸入指令。"

access:
  public: "公開"
  private: "私人"
  made-public: "&a{owner} 的領域現已公開：未被封鎖的玩家都可以拜訪。"
  made-private: "&a{owner} 的領域現已設為私人：只有成員可以進入。"
  allowed: "&a在 {owner} 的領域中，{role}現在擁有 {right} 權限。"
  denied: "&a在 {owner} 的領域中，{role}不再擁有 {right} 權限。"
  fixed-role: "&c主人一律擁有全部權限，被封鎖者沒有任何權限。請選擇 operator、member 或 visitor。"

denied:
  interact: "&c你不能在此領域中使用它。"
  build: "&c你不能在此領域中建造或更動任何東西。"
  containers: "&c你不能在此領域中開啟容器或拿取物品。"
  redstone: "&c你不能在此領域中操作紅石。"
  animals: "&c你不能擺弄或傷害此領域中的動物和村民。"
  monsters: "&c你不能在此領域中攻擊怪物。"
  vehicles: "&c你不能在此領域中使用船或礦車。"
  pickup: "&c你不能在此領域中撿起物品。"
  drop: "&c你不能在此領域中丟棄物品。"
  teleport: "&c你不能在此領域中使用終界珍珠或歌萊果。"
  pvp: "&c你不能在此領域中攻擊玩家。"
  invite: "&c你不能邀請玩家加入此領域。"
  ban: "&c你不能在此領域中請出、封鎖玩家或解除封鎖。"
  promote: "&c你不能在此領域中變更玩家的身分。"
  control: "&c你不能變更此領域的設定。"
  banned: "&c你已被該領域封鎖。"
  private: "&c該領域是私人的。"
  outranked: "&c你只能管理身分低於自己的玩家。"
  owner-only: "&c只有領域的主人才能這樣做。"
  victim-protected: "&c在此領域中不能攻擊該玩家。"
  unknown-realm: "&c該領域尚未就緒。"

bypass:
  enabled: "&e越權模式已開啟：在關閉或登出之前，你在所有領域中都等同於主人。"
  disabled: "&a越權模式已關閉。"

why:
  title: "&6{player} 上一次被拒絕是在 {time}前：&f{act}"
  place: "&7地點是 {owner} 的領域，當時的身分是{role}。"
  lacks-right: "&7這需要 &f{right}&7 權限，而 config.yml 的 roles.{role} 中沒有它。{owner} 可以授予：&e/realm allow {role} {right}"
  right-withdrawn: "&7這需要 &f{right}&7 權限，而該領域已收回此權限。{owner} 可以恢復：&e/realm allow {role} {right}"
  told: "&7給出的理由：{refusal}"
  permission: "&7該玩家缺少權限節點 &f{permission}&7。"
  nothing: "&7Charming Realm 最近沒有拒絕過 {player}。"

reload:
  done: "&a設定和訊息已重新載入。"
  refused: "&c未重新載入任何內容，仍在使用上一次正確的設定。請修正以上問題後重試。"
  more: "&7另有 {count} 則，請見主控台。"

# config.yml 和語言檔有誤時的提示。
file:
  place: "{file} 第 {line} 行"
  mistake: "&c{place}：{text}"
  warning: "&e{place}（警告）：{text}"
  wrong-value: "{key} 應為{expected}，實際卻是{found}。{hint}"
  unknown-key: "沒有 {key} 這個鍵。{hint}"
  repeated-key: "{key} 已在第 {line} 行設定過。"
  not-a-section: "{key} 需要的是一個值，而不是更多的鍵。請檢查縮排；以大括號開頭的文字需要加引號。"
  no-keys: "檔案應由「鍵: 值」形式的行組成。"
  syntax: "這不是有效的 YAML（{reason}）。請檢查本行和上一行的引號與縮排：{source}"
  tab: "該行使用了定位字元（Tab）縮排，YAML 只能用空格。"
  guessed-encoding: "檔案不是 UTF-8 編碼，已依 {encoding} 讀取。請另存為 UTF-8 以免亂碼。"
  wrong-encoding: "該行不是有效的 {encoding}。請將檔案另存為 UTF-8，或在第一行寫明編碼，例如「# encoding: Big5」。"
  unknown-encoding: "Java 不支援名為 {encoding} 的編碼。請將檔案另存為 UTF-8。"
  unknown-name: "{key} 中的 {name} 在本伺服器上不存在。{hint}"
  no-value: "{key} 沒有值，因此使用預設值。"
  unknown-placeholder: "{key} 沒有預留位置 {placeholder}。可用的有：{known}"
  placeholder-in-tag: "{key} 中的 {placeholder} 不會被取代，因為只有 hover 標籤可以使用預留位置。"
  not-used: "此檔案不會被使用。設定應寫在 config.yml，預設範本應寫在 presets.yml，訊息應寫在 locales/de.yml 或 locales/pt-BR.yml 這樣的檔案中。"
  empty: "檔案是空的。刪除它即可還原內建的檔案。"
  same-language: "{other} 是同一種語言，請只保留一個。"
  too-large: "檔案大於 1 MB。"
  unreadable: "無法讀取：{reason}。"
  not-written: "無法寫入：{reason}。"
  using-last-good: "在修正並重新載入 {file} 之前，將使用它上一次正確的版本。"
  using-defaults: "在修正並重新載入 {file} 之前，無法讀取的部分將使用預設值。"
  level-missing: "有 {level} 級，卻缺少 {missing} 級。"
  level-without-price: "{level} 級沒有價格。如要免費，請寫 price: free"
  size-and-increment: "{key} 同時有 size 和 increment。請只保留一個。"
  free-and-more: "{key} 既是免費又有價格。小數請用小數點，例如 0.50 money"

expected:
  flag: " true 或 false"
  name: "一個名稱"
  outside-world: "領域以外的世界名稱"
  material: "材料名稱（如 oak_door）"
  one-of: " {words} 之一"
  whole-number: " {least} 到 {most} 之間的整數（只寫數字）"
  duration: " {least}到 {most}之間、帶單位的時間（如 30s、10m、1.5h 或 7d）"
  text: "加了引號的文字"
  section: "包含 {keys} 的區段"
  number: "{least} 到 {most} 之間的數字"
  entries: '縮排的若干行，形如 "名稱: 值"'
  price: "free，或帶單位且不帶千分位符號的數量，例如 1500 money, 10 levels, 16 diamond"
  even-number: "{least} 到 {most} 之間的偶數（只寫數字）"
  size: "{least} 到 {most} 之間帶單位的大小，例如 500MB 或 1.5GB"
  seed: "一個數字或一個詞"
  percent: "0 到 300 的整數，100 為通常的數量"
  biome: "生態域的名稱，例如 flower_forest"
  layer: "本伺服器擁有的方塊及其厚度的清單，例如「bedrock, 3 dirt, grass_block」"

found:
  text: "「{text}」"
  list: "一個清單"
  section: "一個區段"
  empty: "空的"

limit:
  none: "&c你不能在此伺服器上擁有領域。"
  one: "&c你已經有一個領域了。輸入 /realm home 前往。"
  reached: "&c你不能再擁有更多領域：你的上限是 {limit} 個。"

menu:
  title-none: "&8你還沒有領域"
  title-private: "&8{owner} 的領域：&4私人"
  title-public: "&8{owner} 的領域：&2公開"
  create: "&a建立你的領域"
  home: "&a前往領域"
  public: "&a允許任何人拜訪"
  private: "&c只允許成員進入"
  help: "&e查看指令列表"

border:
  shown: "&a現在你能看到領域的邊界了。"
  hidden: "&a已對你隱藏領域的邊界，但你仍然無法越過。"
  cannot-hide: "&c此伺服器無法只對一名玩家隱藏邊界。"

upgrade:
  current: "&7{owner} 的領域目前為 &e{level}&7 級，邊長 &e{size}&7 格。"
  next: "&e{level}&7 級的邊長為 &e{size}&7 格。價格：&e{price}"
  question: "&a你付得起。要購買嗎？"
  highest: "&7{owner} 的領域已達到最高的 &e{level}&7 級，邊長 &e{size}&7 格。"
  console: "&c只有玩家才能付款。請使用 /realm admin setlevel。"
  changed: "&c等級或價格已變動，因此沒有扣款。請重新輸入 /realm upgrade。"
  done: "&a領域已升至 {level} 級，邊長 {size} 格。"
  announced: "&a{player} 把這個領域升到了 {level} 級，邊長 {size} 格。"
  set: "&a{owner} 的領域現在為 {level} 級，邊長 {size} 格。"
  no-such-level: "&c沒有 {level} 級。最高為 {highest} 級。"

price:
  free: "免費"
  not-for-sale: "暫不出售"
  money: "{count} 金幣"
  level: "1 級經驗"
  levels: "{count} 級經驗"
  items: "{count} 個{item}"

payment:
  too-dear: "&7這需要 &e{price}&7。<newline>{shortfall}"
  missing: "&c你還差 {missing}。"
  missing-with-items: "&c你還差 {missing}。&7已命名、附魔、損壞或裝有東西的物品不計在內，盔甲欄和副手也不計。"
  busy: "&c你的上一筆購買尚未完成。"
  dead: "&c你必須在線上且存活才能付款。"
  no-economy: "&c使用金幣需要 Vault 和經濟插件，但此伺服器沒有執行它們。"
  unknown-item: "&c價格中的 {item} 在此伺服器上不是物品。"
  faulty-price: "&c它的價格設定有誤，修正之前暫不出售。"
  declined: "&c經濟插件拒絕了付款（{reason}）。沒有扣款。"
  no-answer: "&c經濟插件出錯（{reason}），購買未完成。如果錢少了，管理員可以退還付款 {id}。"
  refunded: "&e有一筆購買未能完成，已退還 {price}。"
  refund-held: "&c經濟插件沒有確認你的退款 {price}。管理員可以查看付款 {id}。"
  make-room: "&e請在物品欄中騰出空間，其餘退還的物品隨後就到。"

ledger:
  title: "&6待處理的付款 &7（/realm admin settle 加編號，再加 refund 或 dismiss）"
  empty: "&a沒有待退還或存疑的款項。"
  entry: "&e{id}&7，{time}前：{state}{refund}{dismiss}"
  charging: "存疑：{player} 可能被白白扣了 {price}。"
  refunding: "存疑：{player} 可能沒有收到退款 {price}。"
  owed: "應退還 {player} {price}，但經濟插件尚未接受。"
  waiting: "&e待退還或存疑的付款：{count} 筆。請查看 /realm admin payments。"
  refund-failed: "&c付款 {id} 的退款 {price} 失敗：{reason}（請查看 /realm admin payments）"
  unknown: "&c編號 {id} 對應不到唯一一筆待處理的付款。請查看 /realm admin payments。"
  refunded: "&a付款 {id} 已了結：已退還 {player} {price}。"
  dismissed: "&a付款 {id} 已了結，不向 {player} 退還 {price}。"
  not-refunded: "&c經濟插件沒有確認向 {player} 退還 {price}，付款 {id} 仍在列表中。"

# 範本或備份無法使用的原因，用於填入其他訊息中的 {reason}。
fault:
  empty: "它是空的"
  not-a-world: "它既不是世界資料夾，也不是 zip"
  other-archive: "它是 {format} 壓縮檔而不是 zip，請先解壓縮"
  inner-archive: "裡面不是世界，而是另一個壓縮檔 {file}，請先解壓縮"
  no-level: "缺少 level.dat，不是世界"
  too-deep: "世界 {folder} 所在的資料夾超過了一層"
  several-worlds: "裡面有多個世界（{folders}），請把每個世界做成單獨的範本"
  bedrock: "它是基岩版世界，Java 版伺服器無法載入"
  newer: "它來自比本伺服器更新的 Minecraft（{version}；伺服器為 {supported}）"
  no-terrain: "它是空的：region 資料夾中沒有區塊"
  terrain-elsewhere: "區塊位於 {folder}，而不在 level.dat 旁的 region 資料夾中"
  out-of-reach: "重生點（x {x}，z {z}）周圍 {reach} 格內沒有任何區塊，請用 /setworldspawn 設定重生點"
  old-format: "{file} 是 Minecraft 1.2 之前的格式，請先用 Minecraft 1.12 開啟一次以轉換"
  linear-format: "{file} 是 Linear 格式，請把世界轉換為 .mca 檔案"
  too-large: "解壓縮後為 {size}，超過了 {limit} 的上限（config.yml 中的 templates.max-size）"
  too-many-files: "檔案和資料夾的數量超過了 {limit} 的上限（config.yml 中的 templates.max-files）"
  link: "{file} 是連結"
  special-file: "{file} 不是一般檔案"
  leaves-folder: "項目 {file} 指向資料夾之外"
  twice: "{file} 出現了兩次"
  unreadable: "無法讀取 {file}（{reason}）"
  cut-off: "{file} 不完整"
  corrupt: "{file} 已損毀"
  checksum: "{file} 已損毀：與 zip 的檢查碼不符"
  not-gzip: "{file} 未經 gzip 壓縮，遊戲無法讀取"
  no-world-data: "{file} 中沒有世界資料"
  zip-cut-off: "zip 不完整，可能沒有上傳完"
  zip-corrupt: "zip 已損毀"
  zip-split: "zip 只是分割壓縮檔的一部分"
  zip-password: "zip 設有密碼"
  zip-method: "{file} 使用了壓縮方法 {method}，請解壓縮，或用 Deflate 重新壓縮"
  region-header: "{file} 已損毀：檔頭中區塊 {x}, {z} 的位置無效或重疊"
  chunk-cut-off: "{file} 不完整：區塊 {x}, {z} 超出了檔案結尾"
  chunk-unfinished: "{file} 中的區塊 {x}, {z} 不完整"
  chunk-corrupt: "{file} 中的區塊 {x}, {z} 已損毀"
  chunk-file-missing: "缺少存放區塊 {x}, {z} 的檔案 {file}"
  chunk-too-large: "{file} 中的區塊 {x}, {z} 超過了單一區塊 {limit} 的上限"
  chunk-compression: "{file} 中的區塊 {x}, {z} 使用了本伺服器無法讀取的壓縮方式（{kind}）"
  chunk-newer: "{file} 中的區塊 {x}, {z} 來自比本伺服器更新的 Minecraft（資料版本 {found}；伺服器為 {supported}）"
  changing: "讀取期間檔案發生了變化，請等檔案不再變化後重試"
  not-written: "無法寫入它的副本（{reason}）"

worlds:
  full: "&c使用中的領域過多（上限：{limit}），請稍後再試。"
  wrong-folder: "&c伺服器在另一個資料夾 {folder} 中開啟了 {name}，因此已將其關閉。領域無法在此伺服器上運作。"
  loaded: "&a{realm}已載入。"
  already-loaded: "&e{realm}先前已載入。"
  unloaded: "&a{realm}已儲存並卸載。"
  not-loaded: "&e{realm}未載入。"
  unload-refused: "&c伺服器拒絕卸載{realm}，可能有其他插件在阻止卸載。"

preset:
  unknown-terrain: "&c這個領域的地形（{terrain}）需要較新版本的 Charming Realm。"
  generator-ignored: "&c伺服器忽略了插件的生成器，產生了一般地形，因此沒有建立領域。早期的 Arclight 版本有此問題，請更新伺服器。"
  foreign-terrain: "世界 {world} 正在產生一般地形，因為伺服器沒有使用插件的生成器。請更新 Arclight，或不要讓世界管理插件載入領域。"
  not-unloaded: "&c另一個插件阻止了世界卸載，預設範本無法完成。"
  no-template: "在範本 {template} 存在之前，{preset} 無法使用。如需產生地形，請加上一行，例如「land: forest」。{hint}"
  unused-key: "{key} 對這個預設範本的地形沒有作用。"
  too-many-layers: "{key} 最多可有 {layers} 層，總高度最多 {height} 格。"
  no-footing: "{key} 的最後一層是 {block}，玩家無法站在上面。各層應由下往上排列。"
  loose-layer: "{key} 中的 {block} 下方沒有固體方塊，會掉落或流走。"
  not-solid: "{key} 必須是本伺服器擁有的固體方塊，但現在是 {block}。{hint}"
